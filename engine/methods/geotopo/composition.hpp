#pragma once

#include "methods/geotopo/arrangement.hpp"
#include "methods/geotopo/cast.hpp"
#include "methods/geotopo/replay_clock.hpp"

#include <memory>

namespace convoy::geotopo {

/// What the data says, apart from how it is shown. Its parts are shared, as panels go on reading them while
/// another solve runs.
struct Findings {
    std::shared_ptr<const Site> site;
    std::shared_ptr<const std::vector<Walk>> walks;       ///< As they are reported,
    std::shared_ptr<const std::vector<Walk>> drawn_walks; ///< and as the network has them.
    std::shared_ptr<const Network> network;
    std::vector<bool> shown; ///< For each person.
};

/// One view within a scene.
struct Pane {
    Layout layout;
    std::vector<Index> diamonds; ///< For each person, the point of their diamond; no_index if hidden.
};

struct Composition {
    SceneData scene;
    std::vector<Pane> panes;
};

TimeStyle time_style(const Trajectories& data, const Network& network);

/// The layouts side by side, and then their replay. With `before`, the last of them first morphs from that
/// for `morph_seconds`. It is given before params.moves.
Composition compose(const Trajectories& data, const Findings& findings, const Cast& cast,
                    std::vector<Layout> layouts, const Layout* before, float morph_seconds,
                    const GeoTopoParams& params, const Look& look);

} // namespace convoy::geotopo
