#pragma once

#include <convoy/error.hpp>

#include <atomic>
#include <chrono>
#include <functional>
#include <string>
#include <vector>

namespace convoy {

/// Long work says here which step it is at, and looks here for whether to stop. Its functions are safe on any
/// thread.
class Progress {
public:
    /// Both are set before the work starts, if at all, and called on its thread. They may throw to end it.
    std::function<void(const char* step)> on_step;
    /// Told, as early as a solver can tell, that the animation will last at least this long.
    std::function<void(double seconds)> on_duration;

    /// Also safe in a signal handler.
    void cancel() noexcept { cancelled_ = true; }
    [[nodiscard]] bool cancelled() const { return cancelled_; }
    void throw_if_cancelled() const {
        if (cancelled_)
            throw Cancelled();
    }

    /// `name` must be a string literal.
    void begin(const char* name) {
        throw_if_cancelled();
        step_ = name;
        if (on_step)
            on_step(name);
    }
    void expect_duration(double seconds) const {
        if (on_duration)
            on_duration(seconds);
    }
    [[nodiscard]] const char* step() const { return step_; }

private:
    std::atomic<bool> cancelled_ = false;
    std::atomic<const char*> step_ = "";
};

struct StepTime {
    std::string name;
    double seconds = 0;
};

inline double total_seconds(const std::vector<StepTime>& steps) {
    double total = 0;
    for (const StepTime& step : steps)
        total += step.seconds;
    return total;
}

/// Runs `work` as the step `name`, appends its duration to `times`, and returns its result.
template <class Work>
auto timed_step(const char* name, Progress& progress, std::vector<StepTime>& times, const Work& work) {
    progress.begin(name);
    const auto start = std::chrono::steady_clock::now();
    auto result = work();
    times.push_back({name, std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count()});
    return result;
}

} // namespace convoy
