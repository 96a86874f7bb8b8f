#include "methods/rhombus/angle_cover.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace convoy::rhombus {
namespace {

constexpr double turn = 2 * std::numbers::pi;
constexpr double slack = 1e-9; // So that edges exactly α apart share a waypoint however they were rounded.

/// Algorithm 1. `twice` holds the angles of two turns, and stands in for the thesis's search tree.
std::vector<Fan> greedy_fans(std::span<const double> twice, std::size_t start, double alpha) {
    const std::size_t count = twice.size() / 2;
    const std::span<const double> once = twice.subspan(start, count);
    std::vector<Fan> fans;
    for (auto first = once.begin(); first != once.end();) {
        const auto next = std::upper_bound(first, once.end(), *first + alpha + slack);
        fans.push_back({(start + static_cast<std::size_t>(first - once.begin())) % count,
                        static_cast<std::size_t>(next - first)});
        first = next;
    }
    return fans;
}

/// Equation 4.2.
double least_useful_gap(double alpha) {
    const double upper_bound = std::ceil(turn / alpha - slack);
    const double remainder = turn - (upper_bound - 1) * alpha;
    return remainder / (upper_bound - 1);
}

} // namespace

std::vector<Fan> fewest_fans(std::span<const double> angles, double alpha) {
    if (angles.empty())
        return {};
    std::vector<double> twice(angles.begin(), angles.end());
    for (const double angle : angles)
        twice.push_back(angle + turn);
    const auto gap_before = [&](std::size_t edge) {
        return twice[edge + angles.size()] - twice[edge + angles.size() - 1];
    };

    // Case 1: no waypoint can span a gap wider than α, so starting after it loses nothing.
    for (std::size_t edge = 0; edge < angles.size(); ++edge)
        if (gap_before(edge) > alpha + slack)
            return greedy_fans(twice, edge, alpha);

    // Case 2: without a gap of equation 4.2, every start needs the upper bound, so any will do.
    std::vector<Fan> best = greedy_fans(twice, 0, alpha);
    // Case 3: a cover below the upper bound leaves such a gap open, so one of these starts finds it.
    const double useful = least_useful_gap(alpha);
    for (std::size_t edge = 1; edge < angles.size(); ++edge)
        if (gap_before(edge) >= useful - slack)
            if (std::vector<Fan> fans = greedy_fans(twice, edge, alpha); fans.size() < best.size())
                best = std::move(fans);
    return best;
}

} // namespace convoy::rhombus
