#include <convoy/app/background_solver.hpp>

#include <convoy/core/parallel.hpp>

#include <utility>

namespace convoy {

BackgroundSolver::BackgroundSolver(int threads) : thread_([this, threads] { work(threads); }) {}

BackgroundSolver::~BackgroundSolver() {
    {
        const std::lock_guard lock(mutex_);
        stopping_ = true;
    }
    submit(nullptr);
    thread_.join();
}

void BackgroundSolver::submit(Job job) {
    const std::lock_guard lock(mutex_);
    waiting_ = std::move(job);
    result_.reset();
    if (running_)
        running_->cancel();
    wake_.notify_one();
}

std::optional<BackgroundSolver::Result> BackgroundSolver::take_result() {
    const std::lock_guard lock(mutex_);
    return std::exchange(result_, std::nullopt);
}

std::optional<std::string> BackgroundSolver::step() const {
    const std::lock_guard lock(mutex_);
    if (running_)
        return running_->step();
    return waiting_ || result_ ? std::optional<std::string>("") : std::nullopt;
}

void BackgroundSolver::work(int threads) {
    std::unique_lock lock(mutex_);
    while (true) {
        wake_.wait(lock, [this] { return stopping_ || waiting_; });
        if (stopping_)
            return;
        const Job job = std::exchange(waiting_, nullptr);
        running_ = std::make_unique<Progress>();
        lock.unlock();
        Result result;
        try {
            with_threads(threads, [&] { result = job(*running_); });
        } catch (const std::exception& error) {
            result = error.what();
        }
        lock.lock();
        if (!running_->cancelled())
            result_ = std::move(result);
        running_.reset();
    }
}

} // namespace convoy
