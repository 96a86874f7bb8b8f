#include <convoy/core/parallel.hpp>

#include <oneapi/tbb/blocked_range.h>
#include <oneapi/tbb/info.h>
#include <oneapi/tbb/parallel_for.h>
#include <oneapi/tbb/task_arena.h>

#include <algorithm>

namespace convoy {

void parallel_for(std::size_t count, std::size_t grain, const std::function<void(std::size_t)>& body) {
    const auto run = [&](const tbb::blocked_range<std::size_t>& range) {
        for (std::size_t i = range.begin(); i != range.end(); ++i)
            body(i);
    };
    const tbb::blocked_range<std::size_t> all(0, count, grain);
    if (all.is_divisible())
        tbb::parallel_for(all, run);
    else
        run(all);
}

void with_threads(int threads, const std::function<void()>& work) {
    if (threads > 0)
        tbb::task_arena(std::min(threads, tbb::info::default_concurrency())).execute(work);
    else
        work();
}

} // namespace convoy
