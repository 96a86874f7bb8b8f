#pragma once

#include "core/vec.hpp"

#include <array>
#include <vector>

namespace convoy::routeflow {

/// One of the four nodes of a grid around a place.
struct Corner {
    std::size_t node;
    float weight; ///< For bilinear interpolation.
    Vec2 offset;  ///< From the node to the place.
};

/// Values at the nodes of a square grid, which repeats beyond its side. What is spread over the corners and
/// read back from them changes smoothly with the place.
template <class T>
class NodeGrid {
public:
    /// `side` is in nodes, and a power of two.
    NodeGrid(float cell, std::size_t side, const T& value)
        : cell_(cell), side_(side), values_(side * side, value) {}

    [[nodiscard]] std::array<Corner, 4> corners(Vec2 place) const {
        const Vec2 cells = place / cell_;
        const auto below = [](float x) {
            const auto whole = static_cast<std::int64_t>(x);
            return whole - (static_cast<float>(whole) > x ? 1 : 0);
        };
        const std::int64_t x = below(cells.x);
        const std::int64_t y = below(cells.y);
        const Vec2 u = cells - Vec2(x, y);
        return {{{node(x, y), (1 - u.x) * (1 - u.y), u * cell_},
                 {node(x + 1, y), u.x * (1 - u.y), (u - Vec2(1, 0)) * cell_},
                 {node(x, y + 1), (1 - u.x) * u.y, (u - Vec2(0, 1)) * cell_},
                 {node(x + 1, y + 1), u.x * u.y, (u - Vec2(1, 1)) * cell_}}};
    }

    [[nodiscard]] std::size_t node(std::int64_t x, std::int64_t y) const {
        return (static_cast<std::size_t>(y) & (side_ - 1)) * side_ +
               (static_cast<std::size_t>(x) & (side_ - 1));
    }
    T& operator[](std::size_t node) { return values_[node]; }
    const T& operator[](std::size_t node) const { return values_[node]; }

    [[nodiscard]] float at(Vec2 place) const {
        float sum = 0;
        for (const Corner& corner : corners(place))
            sum += static_cast<float>(values_[corner.node]) * corner.weight;
        return sum;
    }

private:
    float cell_;
    std::size_t side_;
    std::vector<T> values_;
};

} // namespace convoy::routeflow
