#include "methods/nlpc/axis_analysis.hpp"

#include <deque>

namespace convoy::nlpc {
namespace {

/// Each node's height, in standard deviations from the mean; 0 where it has none.
std::vector<float> standard_scores(const Axis& axis) {
    double count = 0;
    double sum = 0;
    double squares = 0;
    for (const float height : axis.heights) {
        if (height != missing_height) {
            ++count;
            sum += height;
            squares += static_cast<double>(height) * height;
        }
    }
    const double mean = sum / std::max(count, 1.0);
    const double variance = squares / std::max(count, 1.0) - mean * mean;
    std::vector<float> scores(axis.heights.size());
    for (std::size_t node = 0; node < scores.size() && variance > 1e-12; ++node)
        if (axis.heights[node] != missing_height)
            scores[node] = static_cast<float>((axis.heights[node] - mean) / std::sqrt(variance));
    return scores;
}

} // namespace

std::vector<Extreme> find_extremes(std::span<const Axis> axes) {
    std::vector<Extreme> extremes(axes.front().heights.size());
    for (Index axis = 0; axis < axes.size(); ++axis) {
        const std::vector<float> scores =
            axes[axis].numeric ? standard_scores(axes[axis]) : std::vector<float>();
        for (std::size_t node = 0; node < scores.size(); ++node)
            if (std::abs(scores[node]) > extremes[node].deviations)
                extremes[node] = {std::abs(scores[node]), axis};
    }
    return extremes;
}

std::vector<Index> find_outliers(std::span<const Extreme> extremes) {
    constexpr std::size_t most_outliers = 8;
    std::vector<Index> outliers = sequence(extremes.size());
    std::erase_if(outliers, [&](Index node) { return extremes[node].deviations <= 3; });
    std::ranges::stable_sort(outliers, std::greater(), [&](Index node) { return extremes[node].deviations; });
    outliers.resize(std::min(outliers.size(), most_outliers));
    return outliers;
}

void order_by_correlation(std::vector<Axis>& axes) {
    std::vector<std::vector<float>> scores(axes.size());
    std::ranges::transform(axes, scores.begin(), standard_scores);
    std::vector strengths(axes.size(), std::vector<double>(axes.size(), -1));
    for (std::size_t a = 0; a < axes.size(); ++a)
        for (std::size_t b = 0; b < a; ++b)
            strengths[a][b] = strengths[b][a] =
                std::abs(std::inner_product(scores[a].begin(), scores[a].end(), scores[b].begin(), 0.0));

    std::vector<Index> left = sequence(axes.size());
    std::deque order{std::ranges::max(left, {}, [&](Index a) { return std::ranges::max(strengths[a]); })};
    for (std::erase(left, order.front()); !left.empty();) {
        const Index next = std::ranges::max(left, {}, [&](Index a) {
            return std::max(strengths[a][order.front()], strengths[a][order.back()]);
        });
        order.insert(strengths[next][order.front()] > strengths[next][order.back()] ? order.begin()
                                                                                    : order.end(),
                     next);
        std::erase(left, next);
    }
    std::vector<Axis> ordered;
    for (const Index axis : order)
        ordered.push_back(std::move(axes[axis]));
    axes = std::move(ordered);
}

} // namespace convoy::nlpc
