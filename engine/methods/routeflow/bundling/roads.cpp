#include "methods/routeflow/bundling/roads.hpp"

#include "methods/routeflow/bundling/routes.hpp"

namespace convoy::routeflow {
namespace {

/// From one place to another, each by its number.
struct Link {
    Index from;
    Index to;
    auto operator<=>(const Link&) const = default;
};

/// The guides' routes as a graph, in which all that cross a station together share a node.
struct RoadGraph {
    Polyline places;
    std::vector<Link> links; ///< One for each guide that takes it, in order.
};

RoadGraph graph_of(const Paths& paths, const Ragged<Vec2>& routes) {
    constexpr float bundle_width = 0.004F; // Strokes nearer than this would run together.
    Ragged<Crossing> crossings = guide_crossings(paths, routes);
    RoadGraph graph;
    std::vector<Index> node_of(routes.size()); // Where each guide has come to.
    for (const Index rider : paths.guides) {
        node_of[rider] = to_index(graph.places.size());
        graph.places.push_back(routes[rider].front());
    }
    for (std::size_t station = 0; station < crossings.size(); ++station) {
        Clumps clumps;
        clumps.gather(crossings[station], bundle_width);
        for (const Crossing& crossing : crossings[station]) {
            const Index node = to_index(graph.places.size()) + crossing.clump;
            graph.links.push_back({std::exchange(node_of[crossing.rider], node), node});
        }
        for (const Clump& clump : clumps.all())
            graph.places.push_back(clump.place);
    }
    for (const Index rider : paths.guides) {
        graph.links.push_back({node_of[rider], to_index(graph.places.size())});
        graph.places.push_back(routes[rider].back());
    }
    std::ranges::sort(graph.links);
    return graph;
}

} // namespace

std::vector<Road> trace_roads(const Paths& paths, const Ragged<Vec2>& routes) {
    const RoadGraph graph = graph_of(paths, routes);
    const float objects_a_guide = static_cast<float>(routes.size()) / static_cast<float>(paths.guides.size());
    std::vector<Road> roads;
    std::vector<Index> arriving(graph.places.size(), no_index); // For each node, its busiest road in.
    for (auto link = graph.links.begin(); link != graph.links.end();) {
        const auto end =
            std::find_if(link, graph.links.end(), [&](const Link& other) { return other != *link; });
        const float traffic = objects_a_guide * static_cast<float>(end - link);
        Index road = arriving[link->from];
        if (road == no_index || roads[road].traffic != traffic ||
            roads[road].points.back() != graph.places[link->from]) {
            road = to_index(roads.size());
            roads.push_back({{graph.places[link->from]}, traffic});
        }
        roads[road].points.push_back(graph.places[link->to]);
        if (Index& busiest = arriving[link->to]; busiest == no_index || roads[busiest].traffic < traffic)
            busiest = road;
        link = end;
    }
    return roads;
}

} // namespace convoy::routeflow
