#include "core/polyline.hpp"

#include <utility>

namespace convoy {

float path_length(std::span<const Vec2> path) {
    float total = 0;
    for (std::size_t i = 1; i < path.size(); ++i)
        total += glm::distance(path[i - 1], path[i]);
    return total;
}

std::vector<float> arc_lengths(std::span<const Vec2> path) {
    std::vector<float> along(path.size());
    double total = 0;
    for (std::size_t i = 1; i < path.size(); ++i) {
        total += glm::distance(path[i - 1], path[i]);
        along[i] = static_cast<float>(total);
    }
    return along;
}

Polyline resample(std::span<const Vec2> path, std::size_t count) {
    const std::vector<float> along = arc_lengths(path);
    const float step = along.back() / static_cast<float>(count - 1);
    Polyline result(count);
    for (std::size_t i = 0; i < count; ++i)
        result[i] = interpolate(along, path, step * static_cast<float>(i));
    result.front() = path.front();
    result.back() = path.back();
    return result;
}

Polyline simplify(std::span<const Vec2> path, float tolerance) {
    if (path.size() <= 2)
        return {path.begin(), path.end()};
    // The worst case is quadratic in the length of a span, so long paths are cut into pieces first.
    constexpr std::size_t longest_span = 2048;
    Polyline result{path.front()};
    std::vector<std::pair<std::size_t, std::size_t>> spans{{0, path.size() - 1}};
    while (!spans.empty()) {
        const auto [first, last] = spans.back();
        spans.pop_back();
        std::size_t split = last - first > longest_span ? (first + last) / 2 : first;
        float worst = tolerance;
        for (std::size_t i = first + 1; i < last && last - first <= longest_span; ++i) {
            const float away = distance_to_segment(path[i], path[first], path[last]);
            if (away > worst) {
                worst = away;
                split = i;
            }
        }
        if (split == first) {
            result.push_back(path[last]);
        } else {
            spans.emplace_back(split, last);
            spans.emplace_back(first, split);
        }
    }
    return result;
}

Polyline spline_controls(std::span<const Vec2> path) {
    Polyline controls{path.front()};
    for (std::size_t i = 1; i < path.size(); ++i) {
        const Vec2 step = (path[i] - path[i - 1]) / 3.0F;
        controls.push_back(path[i - 1] + step);
        controls.push_back(path[i] - step);
        controls.push_back(i + 1 < path.size() ? (path[i - 1] + 4.0F * path[i] + path[i + 1]) / 6.0F
                                               : path[i]);
    }
    return controls;
}

} // namespace convoy
