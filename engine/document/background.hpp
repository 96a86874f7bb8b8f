#pragma once

#include "core/parallel.hpp"
#include "core/progress.hpp"
#include "core/setting_names.hpp"

#include <condition_variable>
#include <memory>
#include <mutex>
#include <optional>
#include <thread>
#include <utility>
#include <variant>

namespace convoy {

/// The message of the error that a job threw.
struct Failure {
    std::string message;
};

/// Runs jobs on a thread of its own. Only the newest matters: submitting one cancels the one before.
template <class Value>
class Background {
public:
    using Work = std::function<Value(Progress&)>;
    using Result = std::variant<Value, Failure>;

    /// `threads` is as for with_threads().
    explicit Background(int threads = 0) : thread_([this, threads] { serve(threads); }) {}
    ~Background() {
        {
            const std::lock_guard lock(mutex_);
            stopping_ = true;
        }
        cancel();
        thread_.join();
    }
    Background(const Background&) = delete;
    Background& operator=(const Background&) = delete;

    void submit(Work job) {
        const std::lock_guard lock(mutex_);
        waiting_ = std::move(job);
        result_.reset();
        if (running_)
            running_->cancel();
        wake_.notify_one();
    }

    /// There will be no result. The job itself may take a moment to stop.
    void cancel() { submit(nullptr); }

    /// The newest job's result, once.
    std::optional<Result> take_result() {
        const std::lock_guard lock(mutex_);
        return std::exchange(result_, std::nullopt);
    }

    /// The step that is under way, or nothing if no result is to come.
    [[nodiscard]] std::optional<std::string> step() const {
        const std::lock_guard lock(mutex_);
        if (running_ && !running_->cancelled())
            return running_->step();
        return waiting_ || result_ ? std::optional<std::string>("") : std::nullopt;
    }

private:
    void serve(int threads) {
        std::unique_lock lock(mutex_);
        while (true) {
            wake_.wait(lock, [this] { return stopping_ || waiting_; });
            if (stopping_)
                return;
            const Work job = std::exchange(waiting_, nullptr);
            running_ = std::make_unique<Progress>();
            lock.unlock();
            Result result;
            try {
                with_threads(threads, [&] { result = job(*running_); });
            } catch (const std::exception& error) {
                result = Failure{with_flags(error.what())};
            }
            lock.lock();
            if (!running_->cancelled())
                result_ = std::move(result);
            running_.reset();
        }
    }

    mutable std::mutex mutex_;
    std::condition_variable wake_;
    Work waiting_;
    std::unique_ptr<Progress> running_;
    std::optional<Result> result_;
    bool stopping_ = false;
    std::thread thread_;
};

} // namespace convoy
