#pragma once

#include <glm/common.hpp>
#include <glm/geometric.hpp>
#include <glm/vec2.hpp>

#include <algorithm>
#include <limits>
#include <span>

namespace convoy {

using Vec2 = glm::vec2;   ///< A place in a scene.
using DVec2 = glm::dvec2; ///< A place in the input's own coordinates.

inline float length2(Vec2 v) {
    return glm::dot(v, v);
}

/// The unit vector along `v`, or `fallback` where `v` is too short to have a direction.
inline Vec2 direction(Vec2 v, Vec2 fallback = Vec2(0)) {
    const float norm = glm::length(v);
    return norm > 1e-9F ? v / norm : fallback;
}

/// `v` turned a quarter turn counter-clockwise.
inline Vec2 perpendicular(Vec2 v) {
    return {-v.y, v.x};
}

/// Slow in, slow out over [0, 1].
inline float smoothstep(float u) {
    const float t = std::clamp(u, 0.0F, 1.0F);
    return t * t * (3 - 2 * t);
}

/// De Casteljau's form, which is exact at u = 0 and on a curve that stands still.
inline Vec2 cubic_bezier(Vec2 a, Vec2 b, Vec2 c, Vec2 d, float u) {
    const auto lerp = [u](Vec2 from, Vec2 to) { return from + (to - from) * u; };
    const Vec2 middle = lerp(b, c);
    return lerp(lerp(lerp(a, b), middle), lerp(middle, lerp(c, d)));
}

/// An axis-aligned rectangle; empty until a point is added.
template <class Vec>
struct BasicBox {
    using Scalar = typename Vec::value_type;
    Vec min{std::numeric_limits<Scalar>::max()};
    Vec max{std::numeric_limits<Scalar>::lowest()};

    static BasicBox around(std::span<const Vec> points) {
        BasicBox box;
        for (const Vec point : points)
            box.add(point);
        return box;
    }

    void add(Vec point) {
        min = glm::min(min, point);
        max = glm::max(max, point);
    }
    [[nodiscard]] Vec size() const { return max - min; }
    [[nodiscard]] Vec centre() const { return min + size() / Scalar(2); }
    [[nodiscard]] Scalar longer_side() const { return std::max(size().x, size().y); }
    [[nodiscard]] BasicBox grown(Scalar margin) const { return {min - margin, max + margin}; }
    [[nodiscard]] bool overlaps(const BasicBox& other) const {
        return min.x <= other.max.x && other.min.x <= max.x && min.y <= other.max.y && other.min.y <= max.y;
    }
    bool operator==(const BasicBox&) const = default;
};

using Box = BasicBox<Vec2>;
using DBox = BasicBox<DVec2>;

} // namespace convoy
