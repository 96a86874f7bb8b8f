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

} // namespace convoy::rhombus
