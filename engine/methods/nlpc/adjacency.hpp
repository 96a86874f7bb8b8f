#pragma once

#include "core/ragged.hpp"

#include <array>

namespace convoy::nlpc {

/// For each node, its neighbours in rising order: each once, and never itself.
using Adjacency = Ragged<Index>;

Adjacency make_adjacency(std::size_t nodes, std::span<const std::array<Index, 2>> edges);

/// A weight for each entry of an Adjacency.
using Ties = Ragged<double>;

/// Where `neighbour` stands among those of `node`.
inline std::size_t neighbour_number(const Adjacency& adjacency, Index node, Index neighbour) {
    return static_cast<std::size_t>(std::ranges::lower_bound(adjacency[node], neighbour) -
                                    adjacency[node].begin());
}

/// A connected part of a graph, numbered afresh.
struct Component {
    std::vector<Index> nodes; ///< Their numbers in the whole graph.
    Adjacency adjacency;
};

/// The largest first.
std::vector<Component> split_components(const Adjacency& adjacency);

} // namespace convoy::nlpc
