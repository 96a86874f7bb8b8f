#pragma once

#include <convoy/geometry.hpp>

#include <glm/common.hpp>
#include <glm/geometric.hpp>
#include <glm/vec2.hpp>

#include <algorithm>
#include <limits>
#include <span>

namespace convoy {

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

} // namespace convoy
