#pragma once

#include "core/vec.hpp"

#include <optional>
#include <span>

// Rings do not repeat their first point.
namespace convoy {

/// Whether the segment from `a` to `b` crosses the ray that goes right from `point`.
template <class Vec>
bool is_to_the_right(Vec a, Vec b, Vec point) {
    if (a.y > b.y) // So that two regions agree on the border that they share.
        std::swap(a, b);
    return a.y <= point.y && point.y < b.y && point.x < a.x + (b.x - a.x) * (point.y - a.y) / (b.y - a.y);
}

/// By the even-odd rule.
inline bool encloses(std::span<const Vec2> ring, Vec2 point) {
    bool inside = false;
    for (std::size_t i = 0; i < ring.size(); ++i)
        inside = inside != is_to_the_right(ring[i], ring[(i + 1) % ring.size()], point);
    return inside;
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
    constexpr double slack = 1e-9; // So that nothing slips between two segments at their joint.
    return ours >= -slack && ours <= 1 + slack && theirs >= -slack && theirs <= 1 + slack
               ? std::optional(ours)
               : std::nullopt;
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
template <class Vec>
double signed_area(std::span<const Vec> ring) {
    double area = 0;
    for (std::size_t i = 2; i < ring.size(); ++i) {
        const DVec2 a(ring[i - 1] - ring[0]);
        const DVec2 b(ring[i] - ring[0]);
        area += (a.x * b.y - a.y * b.x) / 2;
    }
    return area;
}

} // namespace convoy
