#pragma once

#include "core/error.hpp"

#include <atomic>
#include <chrono>
#include <string>
#include <vector>

namespace convoy {

/// The line between long work and whoever waits for it. Safe to use from any thread.
class Progress {
public:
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
