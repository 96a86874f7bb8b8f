#pragma once

#include "core/polyline.hpp"

#include <array>

namespace convoy::routeflow {

/// Every path has this many, so that one path fills whole vector registers.
constexpr std::size_t control_points = 16;

/// A number for each control point.
using PerPoint = std::array<float, control_points>;

/// A vector for each control point, with the coordinates apart.
struct Path {
    PerPoint x{};
    PerPoint y{};

    Vec2 operator[](std::size_t i) const { return {x[i], y[i]}; }
    void set(std::size_t i, Vec2 point) {
        x[i] = point.x;
        y[i] = point.y;
    }
    /// Between control points: at(2.5) is halfway from the third to the fourth.
    [[nodiscard]] Vec2 at(float index) const;
    /// The distance along the path to each control point.
    [[nodiscard]] PerPoint along() const;
    [[nodiscard]] float length() const { return along().back(); }
    /// The unit direction of travel at each control point.
    [[nodiscard]] Path headings() const;
};

/// As Path::at().
float value_at(const PerPoint& values, float index);

/// Control points evenly spaced along a polyline.
Path make_path(std::span<const Vec2> polyline);

/// Control points interact only if their headings are within about 35 degrees; this is the cosine.
constexpr float heading_agreement = 0.82F;

} // namespace convoy::routeflow
