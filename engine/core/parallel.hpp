#pragma once

#include <cstddef>
#include <functional>

namespace convoy {

/// Calls body(i) for every i below `count`, on all threads, at least `grain` to a task. Results stay the
/// same at any thread count as long as body(i) writes only what belongs to i.
void parallel_for(std::size_t count, std::size_t grain, const std::function<void(std::size_t)>& body);

/// Runs `work` with its parallel loops on at most `threads` threads; 0 means one for each core.
void with_threads(int threads, const std::function<void()>& work);

} // namespace convoy
