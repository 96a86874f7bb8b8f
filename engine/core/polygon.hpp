#pragma once

#include <convoy/core/vec.hpp>

#include <optional>
#include <span>

// Rings do not repeat their first point.
namespace convoy {

/// By the even-odd rule.
template <class Vec>
bool encloses(std::span<const Vec> ring, Vec point) {
    bool inside = false;
    for (std::size_t i = 0, before = ring.size() - 1; i < ring.size(); before = i++) {
        const Vec a = ring[before];
        const Vec b = ring[i];
        if ((a.y > point.y) != (b.y > point.y) && point.x < a.x + (b.x - a.x) * (point.y - a.y) / (b.y - a.y))
            inside = !inside;
    }
    return inside;
}

inline bool encloses(std::span<const Vec2> ring, Vec2 point) {
    return encloses<Vec2>(ring, point);
}

/// How far along the segment from `a` to `b`, from 0 to 1, it meets the one from `c` to `d`.
template <class Vec>
std::optional<typename Vec::value_type> crossing(Vec a, Vec b, Vec c, Vec d) {
    const auto cross = [](Vec u, Vec v) { return u.x * v.y - u.y * v.x; };
    const auto turn = cross(b - a, d - c);
    if (turn == 0)
        return std::nullopt;
    const auto ours = cross(c - a, d - c) / turn;
    const auto theirs = cross(c - a, b - a) / turn;
    return ours >= 0 && ours <= 1 && theirs >= 0 && theirs <= 1 ? std::optional(ours) : std::nullopt;
}

/// Whether a line crosses a ring.
inline bool touches(std::span<const Vec2> ring, std::span<const Vec2> line) {
    for (std::size_t k = 1; k < line.size(); ++k)
        for (std::size_t i = 0; i < ring.size(); ++i)
            if (crossing(line[k - 1], line[k], ring[i], ring[(i + 1) % ring.size()]))
                return true;
    return false;
}

/// Above 0 if the ring runs counter-clockwise.
inline double signed_area(std::span<const Vec2> ring) {
    double area = 0;
    for (std::size_t i = 2; i < ring.size(); ++i)
        area += glm::dot(perpendicular(ring[i - 1] - ring[0]), ring[i] - ring[0]) / 2;
    return area;
}

} // namespace convoy
