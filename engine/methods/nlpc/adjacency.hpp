#pragma once

#include "core/ragged.hpp"

#include <array>

namespace convoy::nlpc {

/// For each node, its neighbours in rising order: each once, and never itself.
using Adjacency = Ragged<Index>;

Adjacency make_adjacency(std::size_t nodes, std::span<const std::array<Index, 2>> edges);

/// A connected part of a graph, numbered afresh.
struct Component {
    std::vector<Index> nodes; ///< Their numbers in the whole graph.
    Adjacency adjacency;
};

/// The largest first.
std::vector<Component> split_components(const Adjacency& adjacency);

} // namespace convoy::nlpc
