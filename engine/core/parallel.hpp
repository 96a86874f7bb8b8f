#pragma once

#include "core/ragged.hpp"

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

/// `count` rows, made on all threads. Each block of rows gets a copy of `make`, which can so keep its buffers
/// from row to row; make(i, row) fills an empty vector.
template <class T, class Make>
Ragged<T> parallel_rows(std::size_t count, const Make& make) {
    constexpr std::size_t block_size = 24;
    constexpr std::size_t blocks_a_batch = 1024; // So that a large result is never held twice.
    Ragged<T> rows;
    while (rows.size() < count) {
        const std::size_t blocks = std::min((count - rows.size() - 1) / block_size + 1, blocks_a_batch);
        const std::vector<Ragged<T>> batch = parallel_map(blocks, [&](std::size_t b) {
            Make own = make;
            Ragged<T> block;
            std::vector<T> row;
            const std::size_t first = rows.size() + b * block_size;
            for (std::size_t i = first; i < std::min(first + block_size, count); ++i) {
                row.clear();
                own(i, row);
                block.add(row);
            }
            return block;
        });
        for (const Ragged<T>& block : batch)
            for (std::size_t i = 0; i < block.size(); ++i)
                rows.add(block[i]);
    }
    return rows;
}

/// Runs `work` with its parallel loops on at most `threads` threads; 0 means one for each core.
void with_threads(int threads, const std::function<void()>& work);

} // namespace convoy
