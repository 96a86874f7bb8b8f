#include "core/parallel.hpp"

#include <oneapi/tbb/blocked_range.h>
#include <oneapi/tbb/info.h>
#include <oneapi/tbb/parallel_for.h>
#include <oneapi/tbb/task_arena.h>

#include <algorithm>
#include <future>

namespace convoy {

void parallel_for(std::size_t count, std::size_t grain, const std::function<void(std::size_t)>& body) {
    const auto run = [&](const tbb::blocked_range<std::size_t>& range) {
        for (std::size_t i = range.begin(); i != range.end(); ++i)
            body(i);
    };
    const tbb::blocked_range<std::size_t> all(0, count, grain);
    if (!all.is_divisible())
        return run(all);
#ifdef __SANITIZE_THREAD__
    // ThreadSanitizer cannot see how the TBB library orders its tasks, so under it plain threads share the
    // loop.
    std::future<void> second_half = std::async(std::launch::async, [&] { run({count / 2, count}); });
    run({0, count / 2});
    second_half.get();
#else
    // In a context of its own. Otherwise an exception in a task of an outer loop would cancel this loop too,
    // which would then return as if it had finished.
    tbb::task_group_context context(tbb::task_group_context::isolated);
    tbb::parallel_for(all, run, context);
#endif
}

void with_threads(int threads, const std::function<void()>& work) {
    if (threads > 0)
        tbb::task_arena(std::min(threads, tbb::info::default_concurrency())).execute(work);
    else
        work();
}

} // namespace convoy
