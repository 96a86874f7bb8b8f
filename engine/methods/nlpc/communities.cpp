#include "methods/nlpc/communities.hpp"

#include <algorithm>
#include <map>

namespace convoy::nlpc {
namespace {

struct Link {
    Index to;
    double weight;
};

/// A link from a node to itself holds the edges within it, counted from both ends.
using Weighted = Ragged<Link>;

/// Moves each node to the neighbouring community that raises modularity most, until none gains.
std::vector<Index> move_nodes(const Weighted& graph, double total, const Progress& progress) {
    constexpr int most_sweeps = 16;
    std::vector<Index> community = sequence(graph.size());
    std::vector<double> degrees(graph.size());
    for (std::size_t node = 0; node < graph.size(); ++node)
        for (const Link link : graph[node])
            degrees[node] += link.weight;
    std::vector<double> volumes = degrees;
    std::vector<double> ties(graph.size());
    bool moved = true;
    for (int sweep = 0; sweep < most_sweeps && moved; ++sweep) {
        progress.throw_if_cancelled();
        moved = false;
        for (Index node = 0; node < graph.size(); ++node) {
            for (const Link link : graph[node])
                ties[community[link.to]] += link.to == node ? 0 : link.weight;
            volumes[community[node]] -= degrees[node];
            const auto gain = [&](Index c) { return ties[c] - volumes[c] * degrees[node] / total; };
            Index best = community[node];
            for (const Link link : graph[node])
                best = gain(community[link.to]) > gain(best) + 1e-9 ? community[link.to] : best;
            for (const Link link : graph[node])
                ties[community[link.to]] = 0;
            volumes[best] += degrees[node];
            moved = moved || best != community[node];
            community[node] = best;
        }
    }
    return community;
}

/// Numbers labels from 0, the commonest first, and returns how many there are.
std::size_t renumber(std::vector<Index>& labels) {
    Ragged<Index> members = Ragged<Index>::buckets(labels, std::ranges::max(labels) + 1);
    std::vector<Index> order = sequence(members.size());
    std::erase_if(order, [&](Index label) { return members[label].empty(); });
    std::ranges::stable_sort(order, std::greater(), [&](Index label) { return members[label].size(); });
    for (Index rank = 0; rank < order.size(); ++rank)
        for (const Index member : members[order[rank]])
            labels[member] = rank;
    return order.size();
}

Weighted condense(const Weighted& graph, std::span<const Index> community, std::size_t count) {
    const Ragged<Index> members = Ragged<Index>::buckets(community, count);
    Weighted condensed;
    for (std::size_t c = 0; c < count; ++c) {
        std::map<Index, double> weights;
        for (const Index node : members[c])
            for (const Link link : graph[node])
                weights[community[link.to]] += link.weight;
        std::vector<Link> links;
        for (const auto& [to, weight] : weights)
            links.push_back({to, weight});
        condensed.add(links);
    }
    return condensed;
}

} // namespace

std::vector<Index> detect_communities(const Adjacency& adjacency, const Ties& ties,
                                      const Progress& progress) {
    Weighted graph = Weighted::like(adjacency);
    const auto total = static_cast<double>(adjacency.values().size()); // Weights are scaled to a mean of 1.
    const double sum = std::accumulate(ties.values().begin(), ties.values().end(), 0.0);
    for (std::size_t node = 0; node < adjacency.size(); ++node)
        std::ranges::transform(adjacency[node], ties[node], graph[node].begin(), [&](Index to, double tie) {
            return Link{to, sum > 0 ? tie / (sum / total) : 1};
        });
    std::vector<Index> labels = sequence(adjacency.size());
    while (true) {
        std::vector<Index> community = move_nodes(graph, total, progress);
        const std::size_t count = renumber(community);
        if (count == graph.size())
            break;
        for (Index& label : labels)
            label = community[label];
        graph = condense(graph, community, count);
    }
    for (std::size_t node = 0; node < labels.size(); ++node)
        labels[node] = adjacency[node].empty() ? to_index(graph.size()) : labels[node];
    renumber(labels);
    return labels;
}

} // namespace convoy::nlpc
