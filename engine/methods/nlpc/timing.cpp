#include "methods/nlpc/timing.hpp"

#include <algorithm>

namespace convoy::nlpc {
namespace {

std::vector<double> delays(const StaggerKeys& keys, const GraphParams& params) {
    std::vector<double> delay(keys.mappings.size());
    if (params.stagger == GraphStagger::none)
        return delay;
    const auto cluster = [&](Index node) {
        return params.stagger == GraphStagger::cluster ? keys.clusters[node] : 0;
    };
    std::vector<std::pair<Index, float>> ranks;
    for (Index node = 0; node < delay.size(); ++node)
        ranks.emplace_back(cluster(node),
                           params.stagger == GraphStagger::distance
                               ? glm::distance(keys.mappings[node].dot, landing(keys.mappings[node], params))
                               : -keys.heights[node]);
    std::vector<Index> order = sequence(delay.size());
    std::ranges::stable_sort(order, {}, [&](Index node) { return ranks[node]; });
    for (std::size_t rank = 0; rank < order.size(); ++rank)
        delay[order[rank]] =
            static_cast<double>(rank) * params.node_delay + cluster(order[rank]) * params.cluster_delay;
    if (const double longest = delay[order.back()]; longest > longest_stagger)
        for (double& own : delay)
            own *= longest_stagger / longest;
    return delay;
}

} // namespace

Timing time_transition(const StaggerKeys& keys, std::size_t axes, const GraphParams& params) {
    Timing timing;
    timing.aligned = static_cast<float>(params.alignment);
    timing.node_seconds = static_cast<float>(params.stage_seconds * stage_count(params.order));
    for (const double delay : delays(keys, params))
        timing.starts.push_back(static_cast<float>(params.alignment + delay));
    timing.transformed = std::ranges::max(timing.starts) + timing.node_seconds;
    timing.enriched = timing.transformed + static_cast<float>(params.enrichment);
    timing.unfolded = timing.enriched + (axes > 2 ? static_cast<float>(params.accordion) : 0);
    return timing;
}

} // namespace convoy::nlpc
