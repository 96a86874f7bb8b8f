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
    return delay;
}

} // namespace

Timing time_transition(const StaggerKeys& keys, std::size_t axes, const GraphParams& params) {
    Timing timing;
    timing.aligned = static_cast<float>(params.alignment);
    const std::vector<double> wanted = delays(keys, params);
    const double longest = std::ranges::max(wanted);
    const GraphParams usual;
    const bool set_by_user =
        params.node_delay != usual.node_delay || params.cluster_delay != usual.cluster_delay;
    const bool by_node = params.stages == GraphStages::node;
    const double stagger = std::min(longest, by_node       ? longest_node_stagger
                                             : set_by_user ? longest
                                                           : longest_stagger);
    timing.cut_short = set_by_user && stagger < longest;
    for (const double delay : wanted)
        timing.delays.push_back(static_cast<float>(stagger < longest ? delay * stagger / longest : delay));

    const StageNumbers stage_of = stages_of(params.order);
    const int count = stage_count(params.order);
    if (!by_node)
        timing.delayed_stage = static_cast<std::size_t>(stage_of.position);
    float start = timing.aligned;
    for (int stage = 0; stage < count; ++stage) {
        // In figure 5, dots change their shape at once and move briskly, and the lines then take their time
        // to grow.
        const double share = by_node || count < 3         ? 1
                             : stage == stage_of.shape    ? 0.5
                             : stage == stage_of.position ? 0.6
                                                          : 1.9;
        const float end = start + static_cast<float>(share * params.stage_seconds);
        timing.stages.emplace_back(start, end);
        start = end + (!by_node && stage == stage_of.position ? static_cast<float>(stagger) : 0);
    }
    timing.transformed = start + (by_node ? static_cast<float>(stagger) : 0);
    timing.enriched = timing.transformed + static_cast<float>(params.enrichment);
    timing.unfolded = timing.enriched + (axes > 2 ? static_cast<float>(params.accordion) : 0);
    return timing;
}

} // namespace convoy::nlpc
