#include "methods/rhombus/cluster_graph.hpp"

#include "core/parallel.hpp"

#include <algorithm>

namespace convoy::rhombus {

float scale_of_moves(const TimeStep& from, const TimeStep& to) {
    constexpr float thesis_move = 0.3F; // In its scenarios, most points go at least this far.
    constexpr float least_scale = 1e-3F;
    std::vector<float> moves;
    for (std::size_t object = 0; object < from.places.size(); ++object)
        if (from.places[object] != to.places[object])
            moves.push_back(glm::distance(from.places[object], to.places[object]));
    if (moves.empty())
        return 1;
    const auto median = moves.begin() + std::ssize(moves) / 2;
    std::ranges::nth_element(moves, median);
    return std::clamp(*median / thesis_move, least_scale, 1.0F);
}

ClusterGraph build_cluster_graph(const TimeStep& from, const TimeStep& to, double radius,
                                 const Progress& progress) {
    std::vector<Index> movers;
    std::array<std::vector<Vec2>, 2> places;
    for (Index object = 0; object < from.places.size(); ++object) {
        if (from.sightings[object].shown() && from.places[object] != to.places[object]) {
            movers.push_back(object);
            places[source].push_back(from.places[object]);
            places[target].push_back(to.places[object]);
        }
    }
    std::array<Clusters, 2> clusters;
    parallel_for(2, 1,
                 [&](std::size_t end) { clusters[end] = find_clusters(places[end], radius, progress); });

    ClusterGraph graph;
    graph.radius = static_cast<float>(radius);
    const auto edge = [&](std::size_t mover) {
        return std::array{clusters[source].of[mover], clusters[target].of[mover]};
    };
    for (std::size_t mover = 0; mover < movers.size(); ++mover)
        graph.edges.push_back(edge(mover));
    std::ranges::sort(graph.edges);
    graph.edges.erase(std::ranges::unique(graph.edges).begin(), graph.edges.end());
    graph.edge_of.assign(from.places.size(), no_index);
    for (std::size_t mover = 0; mover < movers.size(); ++mover)
        graph.edge_of[movers[mover]] =
            static_cast<Index>(std::ranges::lower_bound(graph.edges, edge(mover)) - graph.edges.begin());
    graph.members = Ragged<Index>::buckets(graph.edge_of, graph.edges.size());
    graph.centres = {std::move(clusters[source].centres), std::move(clusters[target].centres)};
    return graph;
}

} // namespace convoy::rhombus
