#pragma once

#include <cstddef>
#include <functional>
#include <vector>

namespace convoy {

/// Calls body(i) for every i below `count`, on all threads, at least `grain` to a task. Results stay the
/// same at any thread count as long as body(i) writes only what belongs to i. It returns only once every call
/// is done; if one throws, so does the loop.
void parallel_for(std::size_t count, std::size_t grain, const std::function<void(std::size_t)>& body);

/// The results of work(0), ..., work(count - 1), each of which is a task of its own.
template <class Work>
auto parallel_map(std::size_t count, const Work& work) {
    std::vector<decltype(work(count))> results(count);
    parallel_for(count, 1, [&](std::size_t i) { results[i] = work(i); });
    return results;
}

/// Runs `work` with its parallel loops on at most `threads` threads; 0 means one for each core.
void with_threads(int threads, const std::function<void()>& work);

} // namespace convoy
