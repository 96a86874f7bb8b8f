#include "methods/nlpc/force_layout.hpp"

#include "core/parallel.hpp"
#include "core/random.hpp"
#include "methods/nlpc/quadtree.hpp"

#include <algorithm>

namespace convoy::nlpc {
namespace {

/// Pairs each node with its least connected free neighbour; one that finds none joins a neighbour's pair.
/// Returns each node's number in the coarser graph, which has at most half as many.
std::vector<Index> coarsen(const Adjacency& graph, std::size_t& count) {
    std::vector<Index> order = sequence(graph.size());
    const auto degree = [&](Index node) { return graph[node].size(); };
    std::ranges::stable_sort(order, {}, degree);
    std::vector<Index> parent(graph.size(), no_index);
    count = 0;
    for (const Index node : order) {
        if (parent[node] != no_index)
            continue;
        const Index mate = std::ranges::min(graph[node], {}, [&](Index other) {
            return std::pair(parent[other] != no_index, degree(other));
        });
        if (parent[mate] == no_index)
            parent[mate] = to_index(count++);
        parent[node] = parent[mate];
    }
    return parent;
}

float mean_edge_length(const Adjacency& graph, const Polyline& places) {
    double total = 0;
    for (std::size_t node = 0; node < graph.size(); ++node)
        for (const Index other : graph[node])
            total += glm::distance(places[node], places[other]);
    return std::max(static_cast<float>(total / static_cast<double>(graph.values().size())), 1e-6F);
}

/// Edges pull with the square of their length, and nodes push with one over their distance. A node with more
/// neighbours pushes harder, which opens up dense clusters and keeps leaves near.
void relax(const Adjacency& graph, const Ragged<float>& strengths, Polyline& places, int iterations,
           const Progress& progress) {
    std::vector<Charge> charges(graph.size());
    double pushes = 0;
    double squared_pushes = 0;
    for (std::size_t node = 0; node < graph.size(); ++node) {
        charges[node].strength = std::sqrt(static_cast<float>(graph[node].size() + 1));
        pushes += charges[node].strength;
        squared_pushes += static_cast<double>(graph[node].size() + 1);
    }
    // By the virial theorem, this balances pushes and pulls at the size that the layout has.
    double pulls = 0;
    for (std::size_t node = 0; node < graph.size(); ++node)
        for (std::size_t k = 0; k < graph[node].size(); ++k)
            pulls += strengths[node][k] * std::pow(glm::distance(places[node], places[graph[node][k]]), 3);
    const auto push = static_cast<float>(pulls / (pushes * pushes - squared_pushes));

    const float first_step = mean_edge_length(graph, places) / 2;
    for (int iteration = 0; iteration < iterations; ++iteration) {
        progress.throw_if_cancelled();
        for (std::size_t node = 0; node < graph.size(); ++node)
            charges[node].place = places[node];
        const Quadtree tree(charges);
        const float step =
            first_step * std::pow(0.01F, static_cast<float>(iteration) / static_cast<float>(iterations));
        parallel_for(graph.size(), 128, [&](std::size_t node) {
            const Charge& own = charges[node];
            Vec2 force = push * own.strength * tree.repulsion(own.place);
            for (std::size_t k = 0; k < graph[node].size(); ++k) {
                const Vec2 gap = charges[graph[node][k]].place - own.place;
                force += gap * (glm::length(gap) * strengths[node][k]);
            }
            places[node] += direction(force) * step;
        });
    }
}

} // namespace

Polyline force_layout(const Adjacency& graph, const Ragged<float>& pulls, std::uint32_t seed,
                      const Progress& progress) {
    if (graph.size() <= 2)
        return graph.size() == 1 ? Polyline{{0, 0}} : Polyline{{0, 0}, {1, 0}};
    std::size_t count = 0;
    const std::vector<Index> parent = coarsen(graph, count);
    std::vector<std::array<Index, 2>> edges;
    for (std::size_t node = 0; node < graph.size(); ++node)
        for (const Index other : graph[node])
            edges.push_back({parent[node], parent[other]});
    const Adjacency coarser = make_adjacency(count, edges);
    const Polyline coarse = force_layout(coarser, Ragged<float>::like(coarser, 1), seed + 1, progress);

    Random random(seed);
    Polyline places(graph.size());
    for (std::size_t node = 0; node < graph.size(); ++node)
        places[node] = coarse[parent[node]] + Vec2{random.uniform(-0.2, 0.2), random.uniform(-0.2, 0.2)};
    relax(graph, pulls, places, graph.size() < 1000 ? 300 : graph.size() < 30'000 ? 100 : 40, progress);
    const float scale = 1 / mean_edge_length(graph, places);
    for (Vec2& place : places)
        place *= scale;
    return places;
}

} // namespace convoy::nlpc
