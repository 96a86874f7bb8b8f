#pragma once

#include "methods/rhombus/chart.hpp"
#include "scene/solver.hpp"

namespace convoy::rhombus {

using Solution = MethodSolution<Plan>;

/// A MethodSolver.
class Solver {
public:
    using Params = RhombusParams;
    using Details = rhombus::Plan;

    explicit Solver(const PointFrames& data);

    Solution solve(Params params, const Look& look, Progress& progress);

private:
    const PointFrames& data_;
    Plan plan_;
    StaleSteps stale_;
};

/// The scene of a change_of_axes(), with no pause before or after.
SceneData animate_change(const PointFrames& data, Selection change, const RhombusParams& params,
                         const Look& look, const Progress& progress);

} // namespace convoy::rhombus
