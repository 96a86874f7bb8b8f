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

} // namespace convoy
