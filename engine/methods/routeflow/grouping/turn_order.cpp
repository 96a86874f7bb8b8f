#include "methods/routeflow/grouping/turn_order.hpp"

#include "methods/routeflow/node_grid.hpp"

namespace convoy::routeflow {
namespace {

constexpr std::size_t most_counted = 500; ///< Tracks of one group.

/// How many of a group's tracks pass near each place. Each of a sample stands for `weight` tracks.
NodeGrid<float> traffic_of(const Prepared& prepared, std::span<const Index> sample, float weight) {
    constexpr float cell = 1.0F / 40; // About the width of a small pack.
    constexpr float most_steps = 400;
    NodeGrid<float> traffic(cell, 64, 0);
    for (const Index object : sample) {
        const float cells = path_length(prepared.tracks[object]) / cell;
        const auto count = static_cast<std::size_t>(std::min(cells, most_steps)) + 2;
        for (const Vec2 place : resample(prepared.tracks[object], count))
            for (const Corner& corner : traffic.corners(place))
                traffic[corner.node] += corner.weight * weight * cells / static_cast<float>(count);
    }
    return traffic;
}

/// At [a][b], what it costs if group a goes before group b.
std::vector<std::vector<float>> costs_of_going_first(const Prepared& prepared, const Ragged<Index>& groups) {
    std::vector<std::vector<Index>> samples(groups.size());
    std::vector<float> weights;
    std::vector<NodeGrid<float>> traffic;
    std::vector<float> middles(groups.size()); // Their x.
    for (std::size_t g = 0; g < groups.size(); ++g) {
        for (const Index i : even_sample(groups[g].size(), most_counted))
            samples[g].push_back(groups[g][i]);
        const auto count = static_cast<float>(samples[g].size());
        weights.push_back(static_cast<float>(groups[g].size()) / count);
        traffic.push_back(traffic_of(prepared, samples[g], weights[g]));
        for (const Index object : samples[g])
            middles[g] += prepared.tracks[object].front().x / count;
    }
    // Passing over this share of all pairs is as bad as going from right to left.
    constexpr float margin = 0.002F;
    std::vector costs(groups.size(), std::vector<float>(groups.size()));
    for (std::size_t resting = 0; resting < groups.size(); ++resting) {
        for (std::size_t moving = 0; moving < groups.size(); ++moving) {
            for (const Index object : samples[resting]) {
                costs[moving][resting] +=
                    weights[resting] * traffic[moving].at(prepared.tracks[object].front());
                costs[resting][moving] +=
                    weights[resting] * traffic[moving].at(prepared.tracks[object].back());
            }
            if (middles[moving] > middles[resting])
                costs[moving][resting] +=
                    margin * static_cast<float>(groups[moving].size() * groups[resting].size());
        }
    }
    return costs;
}

} // namespace

Ragged<Index> in_turn_order(const Prepared& prepared, const Ragged<Index>& groups) {
    if (groups.size() < 2)
        return groups;
    const std::vector<std::vector<float>> costs = costs_of_going_first(prepared, groups);
    const auto bit = [](std::size_t group) { return std::size_t{1} << group; };

    // For each set of groups that have yet to play, the least cost and the one to go next.
    struct Best {
        double cost = std::numeric_limits<double>::max();
        Index next = 0;
    };
    std::vector<Best> best(bit(groups.size()));
    best[0].cost = 0;
    for (std::size_t left = 1; left < best.size(); ++left) {
        for (Index next = 0; next < groups.size(); ++next) {
            if ((left & bit(next)) == 0)
                continue;
            const std::size_t later = left - bit(next);
            double cost = best[later].cost;
            for (std::size_t other = 0; other < groups.size(); ++other)
                cost += (later & bit(other)) != 0 ? costs[next][other] : 0;
            if (cost < best[left].cost)
                best[left] = {cost, next};
        }
    }
    Ragged<Index> ordered;
    for (std::size_t left = best.size() - 1; left != 0; left -= bit(best[left].next))
        ordered.add(groups[best[left].next]);
    return ordered;
}

} // namespace convoy::routeflow
