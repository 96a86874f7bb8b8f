#include "methods/routeflow/bundling/path.hpp"

namespace convoy::routeflow {

float value_at(const PerPoint& values, float index) {
    const std::size_t below = std::min(static_cast<std::size_t>(index), control_points - 2);
    return values[below] + (values[below + 1] - values[below]) * (index - static_cast<float>(below));
}

Vec2 Path::at(float index) const {
    return {value_at(x, index), value_at(y, index)};
}

PerPoint Path::along() const {
    PerPoint distances{};
    for (std::size_t i = 1; i < control_points; ++i)
        distances[i] = distances[i - 1] + glm::distance((*this)[i - 1], (*this)[i]);
    return distances;
}

Path Path::headings() const {
    Path result;
    for (std::size_t i = 0; i < control_points; ++i)
        result.set(i, direction((*this)[std::min(i + 1, control_points - 1)] - (*this)[i > 0 ? i - 1 : 0]));
    return result;
}

Path make_path(std::span<const Vec2> polyline) {
    const Polyline points = resample(polyline, control_points);
    Path path;
    for (std::size_t i = 0; i < control_points; ++i)
        path.set(i, points[i]);
    return path;
}

} // namespace convoy::routeflow
