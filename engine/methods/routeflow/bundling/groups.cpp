#include "methods/routeflow/bundling/groups.hpp"

#include "methods/routeflow/bundling/kernels.hpp"

#include <algorithm>

namespace convoy::routeflow {
namespace {

/// For each candidate, how unlike it each top-level bundle is, times that bundle's objects.
using Costs = std::vector<std::vector<float>>;

/// From 0 for paths that head the same way throughout to 2 for opposite ones. DTW alone makes little of that
/// in short paths, but nothing breaks up a group more than members that meet head on.
float opposition(const Path& a, const Path& b) {
    const Path ours = a.headings();
    const Path theirs = b.headings();
    float agreement = 0;
    for (std::size_t i = 0; i < control_points; ++i)
        agreement += glm::dot(ours[i], theirs[i]);
    return 1 - agreement / control_points;
}

float total_with(std::span<const float> costs, std::span<const float> least) {
    float total = 0;
    for (std::size_t i = 0; i < costs.size(); ++i)
        total += std::min(costs[i], least[i]);
    return total;
}

/// Greedy facility location: candidates are chosen while one lowers the total cost by more than `price`.
/// Returns, for each top-level bundle, its candidate.
std::vector<Index> choose_hosts(const Costs& costs, float price) {
    std::vector<float> least = costs.front();
    std::vector<Index> hosts(least.size(), 0);
    for (std::size_t chosen = 1; chosen < most_groups; ++chosen) {
        const auto best =
            std::ranges::min_element(costs, {}, [&](const auto& row) { return total_with(row, least); });
        if (total_with(least, least) - total_with(*best, least) <= price)
            break;
        for (std::size_t i = 0; i < least.size(); ++i) {
            if ((*best)[i] < least[i]) {
                least[i] = (*best)[i];
                hosts[i] = static_cast<Index>(best - costs.begin());
            }
        }
    }
    return hosts;
}

} // namespace

Groups form_groups(const Hierarchy& bundles) {
    constexpr std::size_t most_candidates = 64;
    constexpr float opposition_weight = 0.3F; // In extents.

    Groups groups{std::vector(bundles.size(), no_index), {}};
    std::vector<Index> tops = sequence(bundles.size());
    std::erase_if(tops, [&](Index i) { return bundles[i].parent != no_index; });
    if (tops.empty())
        return groups;
    std::ranges::stable_sort(tops, std::greater(), [&](Index top) { return bundles[top].objects; });
    std::vector<const Path*> paths;
    float objects = 0;
    for (const Index top : tops) {
        paths.push_back(&bundles[top].path);
        objects += static_cast<float>(bundles[top].objects);
    }

    Costs costs;
    // A lone track is no group, unless all tracks are alone.
    for (std::size_t c = 0;
         c < std::min(tops.size(), most_candidates) && (c == 0 || bundles[tops[c]].objects > 1); ++c) {
        std::vector<float>& row = costs.emplace_back(tops.size());
        dtw_distances(*paths[c], paths, row);
        for (std::size_t i = 0; i < tops.size(); ++i)
            row[i] = (row[i] + opposition_weight * opposition(*paths[c], *paths[i])) *
                     static_cast<float>(bundles[tops[i]].objects);
    }
    // A turn is worth it if it takes ten objects over a third of the extent nearer to their trunk; in a data
    // set of under a hundred, a tenth of them.
    const std::vector<Index> hosts = choose_hosts(costs, 0.36F * std::min(10.0F, objects / 10));

    std::vector<Index> sizes(costs.size());
    for (std::size_t i = 0; i < tops.size(); ++i)
        sizes[hosts[i]] += bundles[tops[i]].objects;
    std::vector<Index> order = sequence(costs.size());
    std::erase_if(order, [&](Index c) { return sizes[c] == 0; });
    std::ranges::stable_sort(order, std::greater(), [&](Index c) { return sizes[c]; });
    for (const Index c : order)
        groups.mains.push_back(tops[c]);
    for (std::size_t i = 0; i < tops.size(); ++i)
        groups.group_of[tops[i]] = static_cast<Index>(std::ranges::find(order, hosts[i]) - order.begin());
    return groups;
}

} // namespace convoy::routeflow
