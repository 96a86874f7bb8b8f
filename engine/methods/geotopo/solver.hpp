#pragma once

#include "methods/geotopo/composition.hpp"

namespace convoy::geotopo {

struct Solution {
    Composition composition;
    Findings findings;
    /// If the form of a region differs from the solve before, and a prelude was asked for: a short scene that
    /// morphs from that one's picture to this one's.
    std::optional<SceneData> prelude;
    std::vector<StepTime> steps;
};

/// Solves one data set again and again, redoing only the steps that a change of parameters makes stale.
class Solver {
public:
    /// Both must outlive the solver.
    Solver(const Trajectories& data, const FloorPlan& plan);

    /// Throws Error or Cancelled; the solver can be used again after either.
    Solution solve(GeoTopoParams params, Progress& progress, bool with_prelude = false,
                   const Look& look = {});

private:
    const Trajectories& data_;
    const FloorPlan& plan_;
    GeoTopoParams params_;
    int stale_ = visit_step; ///< The first step that does not go with params_.
    Findings findings_;
    std::vector<Layout>
        layouts_; ///< One for each pane, and then the one to morph from, if any; not yet moved.
    std::optional<Layout> shown_; ///< Of the last solve, if that had one pane and the present network.
};

} // namespace convoy::geotopo
