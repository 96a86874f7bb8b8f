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
}

} // namespace convoy
