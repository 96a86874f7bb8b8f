#pragma once

#include <convoy/geometry.hpp>

#include <cstddef>
#include <cstdint>
#include <numeric>
#include <span>
#include <vector>

namespace convoy {

/// 0, 1, ..., count - 1.
inline std::vector<Index> sequence(std::size_t count) {
    std::vector<Index> result(count);
    std::iota(result.begin(), result.end(), Index{0});
    return result;
}

/// Of the numbers below `count`, all, or else `most` that are evenly spread over them. Rows of a file often
/// take turns among a few kinds, so the steps are made uneven, or they could all land on one kind.
inline std::vector<Index> even_sample(std::size_t count, std::size_t most) {
    if (count <= most)
        return sequence(count);
    std::vector<Index> sample(most);
    for (std::size_t i = 0; i < most; ++i) {
        const std::size_t first = i * count / most;
        sample[i] = to_index(first + (i * 2654435761U >> 16U) % ((i + 1) * count / most - first));
    }
    return sample;
}

} // namespace convoy
