#pragma once

#include "core/vec.hpp"

#include <span>
#include <vector>

namespace convoy {

using Polyline = std::vector<Vec2>;

float path_length(std::span<const Vec2> path);

/// The distance along `path` to each of its points.
std::vector<float> arc_lengths(std::span<const Vec2> path);

/// The value at `at` of the piecewise linear function through (knots[i], values[i]), constant past its
/// ends. Knots must not fall.
template <class T>
T interpolate(std::span<const float> knots, std::span<const T> values, float at) {
    const auto next =
        static_cast<std::size_t>(std::upper_bound(knots.begin(), knots.end(), at) - knots.begin());
    if (next == 0)
        return values.front();
    if (next == knots.size())
        return values.back();
    const float u = (at - knots[next - 1]) / (knots[next] - knots[next - 1]);
    return values[next - 1] + (values[next] - values[next - 1]) * u;
}

/// As interpolate(), and faster, for one who asks at places that never fall. It needs two knots or more.
template <class T>
class Interpolator {
public:
    Interpolator(std::span<const float> knots, std::span<const T> values) : knots_(knots), values_(values) {}

    T at(float place) {
        while (next_ + 1 < knots_.size() && knots_[next_] <= place)
            ++next_;
        const float gap = knots_[next_] - knots_[next_ - 1];
        const float u = gap > 0 ? std::clamp((place - knots_[next_ - 1]) / gap, 0.0F, 1.0F) : 1;
        return values_[next_ - 1] + (values_[next_] - values_[next_ - 1]) * u;
    }

private:
    std::span<const float> knots_;
    std::span<const T> values_;
    std::size_t next_ = 1;
};

/// `count` (at least 2) points evenly spaced along `path`, with its very ends.
Polyline resample(std::span<const Vec2> path, std::size_t count);

/// Where on the segment from `a` to `b` the point nearest to `point` lies, from 0 to 1.
inline float nearest_on_segment(Vec2 point, Vec2 a, Vec2 b) {
    const float span = length2(b - a);
    return span > 0 ? std::clamp(glm::dot(point - a, b - a) / span, 0.0F, 1.0F) : 0;
}

inline float distance_to_segment(Vec2 point, Vec2 a, Vec2 b) {
    return glm::distance(point, a + (b - a) * nearest_on_segment(point, a, b));
}

/// Douglas and Peucker: drops points while the path stays within `tolerance`. Keeps both ends.
Polyline simplify(std::span<const Vec2> path, float tolerance);

/// Control points (3n + 1) of the uniform B-spline over `path`, which starts and ends at the path's ends.
Polyline spline_controls(std::span<const Vec2> path);

} // namespace convoy
