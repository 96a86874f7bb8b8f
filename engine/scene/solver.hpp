#pragma once

#include "core/parameter.hpp"
#include "core/progress.hpp"
#include "scene/scene.hpp"

#include <concepts>

// What the solvers of all methods have in common.
namespace convoy {

template <class Details>
struct MethodSolution {
    SceneData scene{};
    Details details{};                   ///< What else the method found, for reports, panels and the mouse.
    std::vector<StepTime> steps{};       ///< Only those that had to run.
    std::vector<std::string> warnings{}; ///< About settings that had no effect.
};

/// A solver is made for one data set, which must outlive it, and solves that again and again. solve() throws
/// Error or Cancelled, and can be called again after either.
template <class Solver>
concept MethodSolver = requires(Solver solver, typename Solver::Params params, Look look, Progress progress) {
    { solver.solve(params, look, progress) } -> std::same_as<MethodSolution<typename Solver::Details>>;
};

/// Knows which steps of a solver must run again. Steps are numbered from 0, and each depends on all before
/// it.
class StaleSteps {
public:
    /// At the start of a solve: each parameter that has changed makes its step stale. Throws UsageError if
    /// one is out of range.
    void update(std::span<const Parameter> parameters) {
        check(parameters);
        Settings values = settings_of(parameters);
        for (std::size_t i = 0; i < values_.size(); ++i)
            if (values[i] != values_[i])
                mark(parameters[i].step);
        values_ = std::move(values);
    }

    /// For a change that is no parameter's.
    void mark(int step) { first_stale_ = std::min(first_stale_, step); }

    /// Calls `work` if `step` is stale. If that throws, the step stays stale.
    template <class Work>
    void refresh(int step, const Work& work) {
        if (step < first_stale_)
            return;
        work();
        first_stale_ = step + 1;
    }

private:
    Settings values_;
    int first_stale_ = 0;
};

} // namespace convoy
