#include "methods/routeflow/bundling/hierarchy.hpp"

#include "core/parallel.hpp"
#include "methods/routeflow/bundling/forces.hpp"
#include "methods/routeflow/bundling/neighbours.hpp"
#include "methods/routeflow/bundling/trunk.hpp"

#include <algorithm>

namespace convoy::routeflow {
namespace {

/// Whether the two share enough of the shorter one to merge.
bool run_together(const Path& a, const Path& b, float reach) {
    const bool a_shorter = a.length() < b.length();
    constexpr float least_share = 0.5F;
    return static_cast<float>(shared_portion(a_shorter ? a : b, a_shorter ? b : a, reach).count) >=
           least_share * control_points;
}

/// For each path, the neighbours that it runs together with, whichever of the two chose the other.
std::vector<std::vector<Index>> find_companions(std::span<const Path> paths, Ragged<Index> neighbours,
                                                float reach) {
    parallel_for(paths.size(), 32, [&](std::size_t u) {
        for (Index& v : neighbours[u])
            if (!run_together(paths[u], paths[v], reach))
                v = no_index;
    });
    std::vector<std::vector<Index>> companions(paths.size());
    for (Index u = 0; u < paths.size(); ++u) {
        for (const Index v : neighbours[u]) {
            if (v != no_index) {
                companions[u].push_back(v);
                companions[v].push_back(u);
            }
        }
    }
    return companions;
}

/// The busiest bundle leads, and takes its companions; then the busiest of the rest, and so on. Each row
/// starts with its leader.
Ragged<Index> gather(const Hierarchy& bundles, std::span<const Index> tops,
                     const std::vector<std::vector<Index>>& companions) {
    std::vector<float> traffic(tops.size());
    for (std::size_t i = 0; i < tops.size(); ++i)
        traffic[i] = bundles[tops[i]].path.length() *
                     std::accumulate(bundles[tops[i]].load.begin(), bundles[tops[i]].load.end(), 0.0F);
    std::vector<Index> order = sequence(tops.size());
    std::ranges::stable_sort(order, std::greater(), [&](Index i) { return traffic[i]; });

    Ragged<Index> clusters;
    std::vector<bool> taken(tops.size());
    for (const Index leader : order) {
        if (taken[leader])
            continue;
        std::vector<Index> cluster{tops[leader]};
        taken[leader] = true;
        for (const Index companion : companions[leader]) {
            if (!taken[companion])
                cluster.push_back(tops[companion]);
            taken[companion] = true;
        }
        clusters.add(cluster);
    }
    return clusters;
}

/// One round of forces and merging. Returns the bundles that then have no parent.
std::vector<Index> bundle_round(Hierarchy& bundles, std::span<const Index> tops, std::size_t k,
                                ForceWeights weights, const Progress& progress) {
    ForceProblem problem;
    for (const Index top : tops) {
        problem.paths.push_back(bundles[top].path);
        problem.anchors.push_back(bundles[top].anchor);
        problem.masses.push_back(static_cast<float>(bundles[top].objects));
    }
    const Ragged<Index> neighbours = find_neighbours(problem.paths, k);
    const std::vector<Path> paths = apply_forces(problem, neighbours, weights, progress);
    for (std::size_t i = 0; i < tops.size(); ++i)
        bundles[tops[i]].path = paths[i];

    const float reach = 4.1F * weights.eta; // Within this, paths count as bundled.
    const Ragged<Index> clusters = gather(bundles, tops, find_companions(paths, neighbours, reach));
    std::vector<Index> next(clusters.size());
    for (std::size_t c = 0; c < clusters.size(); ++c) {
        next[c] = clusters[c].size() == 1 ? clusters[c].front() : to_index(bundles.size());
        if (clusters[c].size() > 1)
            bundles.emplace_back();
    }
    parallel_for(clusters.size(), 16, [&](std::size_t c) {
        if (clusters[c].size() > 1)
            merge_into_trunk(bundles, clusters[c], next[c], reach);
    });
    return next;
}

} // namespace

Hierarchy bundle_paths(std::span<const Path> paths, const RouteFlowParams& params, const Progress& progress) {
    Hierarchy bundles(paths.size());
    for (std::size_t i = 0; i < paths.size(); ++i) {
        bundles[i].path = bundles[i].anchor = paths[i];
        bundles[i].load.fill(1);
    }
    std::vector<Index> tops = sequence(paths.size());
    ForceWeights weights{static_cast<float>(params.alpha), static_cast<float>(params.beta),
                         static_cast<float>(params.eta)};
    for (int level = 0; level < params.levels; ++level, weights.eta *= 2) {
        // A round merges a path with its k neighbours at most, so a crowded level takes several.
        for (bool crowded = true; crowded && tops.size() > 1;) {
            const std::size_t before = tops.size();
            tops =
                bundle_round(bundles, tops, static_cast<std::size_t>(params.neighbours), weights, progress);
            crowded = tops.size() * 5 <= before * 4;
        }
    }
    return bundles;
}

} // namespace convoy::routeflow
