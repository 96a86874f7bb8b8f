#pragma once

#include "methods/rhombus/chart.hpp"

namespace convoy::rhombus {

/// Solves one data set again and again, redoing only the steps that a change of parameters makes stale.
class Solver {
public:
    /// `data` must outlive the solver.
    explicit Solver(const PointFrames& data);

    /// Appends to `steps` those that had to run. Throws Error or Cancelled, and can be used again after
    /// either.
    SceneData solve(RhombusParams params, Progress& progress, std::vector<StepTime>& steps,
                    const Look& look = {});

    /// What the last scene was made from.
    [[nodiscard]] const Plan& plan() const { return plan_; }

private:
    const PointFrames& data_;
    RhombusParams params_;
    Plan plan_;
    int stale_ = select_step; ///< The first step that does not go with params_.
};

} // namespace convoy::rhombus
