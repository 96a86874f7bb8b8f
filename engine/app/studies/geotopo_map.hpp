#pragma once

#include "methods/geotopo/composition.hpp"

namespace convoy {

/// What the mouse and the panels know of the Geo-Topo map on screen.
struct GeoTopoMap {
    const Trajectories& data;
    geotopo::Findings findings;
    std::vector<geotopo::Pane> panes;
    std::vector<Color> colors;

    [[nodiscard]] const geotopo::Network& network() const { return *findings.network; }
};

} // namespace convoy
