#include "data/graph.hpp"

#include "data/checks.hpp"

#include <convoy/error.hpp>

#include <algorithm>

namespace convoy {

void check(const Graph& graph) {
    const std::string source = graph.source.empty() ? "graph" : graph.source;
    if (graph.ids.empty())
        throw Error(source + ": there are no nodes");
    check_limits(source, graph.ids.size(), graph.edges.size());
    check_attributes(source, graph.attributes, graph.ids.size(), "node");
    if (!std::ranges::all_of(graph.edges,
                             [&](const auto& edge) { return std::max(edge[0], edge[1]) < graph.ids.size(); }))
        throw Error(source + ": an edge names a node that there is not");
    if (!graph.positions.empty() &&
        (graph.positions.size() != graph.ids.size() || !std::ranges::all_of(graph.positions, is_usable)))
        throw Error(source + ": every node needs a usable position, or none");
    const auto fits = [](const auto& list, std::size_t count) {
        return list.empty() || list.size() == count;
    };
    if (!fits(graph.directed, graph.edges.size()) || !fits(graph.weights, graph.edges.size()) ||
        !std::ranges::all_of(graph.weights, [](double weight) {
            return weight >= 0 && is_usable({weight, 0});
        }))
        throw Error(source + ": every edge needs a direction, or none; and likewise a weight of at least 0");
    if (!fits(graph.colors, graph.ids.size()) || !fits(graph.sizes, graph.ids.size()) ||
        !std::ranges::all_of(graph.sizes, [](double size) {
            return size > 0 && is_usable({size, 0});
        }))
        throw Error(source + ": every node needs a colour, or none; and likewise a size above 0");
}

} // namespace convoy
