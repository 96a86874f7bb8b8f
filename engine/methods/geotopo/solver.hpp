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
/// views of the same network, and some region changes its form.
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
    const Trajectories& data_;
    const FloorPlan& plan_;
    Findings findings_;
    /// One for each pane, and then the one to morph from, if any; before any moves.
    std::vector<Layout> layouts_;
    StaleSteps stale_;
};

} // namespace convoy::geotopo
