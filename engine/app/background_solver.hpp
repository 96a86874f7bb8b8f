#pragma once

#include <convoy/app/study.hpp>

#include <condition_variable>
#include <mutex>
#include <thread>
#include <variant>

namespace convoy {

/// Runs jobs on a thread of its own. Only the newest matters: submitting one cancels the one before.
class BackgroundSolver {
public:
    /// An outcome, or the message of the error that the job threw.
    using Result = std::variant<Outcome, std::string>;

    /// `threads` is as for with_threads().
    explicit BackgroundSolver(int threads);
    ~BackgroundSolver();
    BackgroundSolver(const BackgroundSolver&) = delete;
    BackgroundSolver& operator=(const BackgroundSolver&) = delete;

    void submit(Job job);
    /// The newest job's result, once.
    std::optional<Result> take_result();
    /// The step that is under way, or nothing if there is no work.
    [[nodiscard]] std::optional<std::string> step() const;

private:
    void work(int threads);

    mutable std::mutex mutex_;
    std::condition_variable wake_;
    Job waiting_;
    std::unique_ptr<Progress> running_;
    std::optional<Result> result_;
    bool stopping_ = false;
    std::thread thread_;
};

} // namespace convoy
