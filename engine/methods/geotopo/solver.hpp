#pragma once

#include "methods/geotopo/composition.hpp"
#include "scene/solver.hpp"

namespace convoy::geotopo {

/// The map that a scene shows.
struct Details {
    Findings findings;
    std::vector<Pane> panes;
    std::vector<Color> colors; ///< For each person.

    [[nodiscard]] const Network& network() const { return *findings.network; }
};
using Solution = MethodSolution<Details>;

/// A short scene that morphs from one solve's map to the next one's. There is none unless both are single
/// views, and some region changes its form, or meta-nodes collapse or expand.
std::optional<SceneData> morph_between(const Trajectories& data, const Details& before, const Details& after,
                                       GeoTopoParams params, const Look& look);

/// A MethodSolver.
class Solver {
public:
    using Params = GeoTopoParams;
    using Details = geotopo::Details;

    Solver(const Trajectories& data, const FloorPlan& plan);

    Solution solve(Params params, const Look& look, Progress& progress);

private:
    /// Sets the findings' site and drawn walks, and the notes.
    void choose_what_to_draw(const GeoTopoParams& params, std::vector<std::string> merges);

    const Trajectories& data_;
    const FloorPlan& plan_;
    std::shared_ptr<const Site> site_; ///< Without meta-nodes.
    Findings findings_;
    std::vector<std::string> notes_; ///< On what the picture leaves out.
    /// One for each pane, and then the one to morph from, if any; before any moves.
    std::vector<Layout> layouts_;
    StaleSteps stale_;
};

} // namespace convoy::geotopo
