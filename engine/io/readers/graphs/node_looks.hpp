#pragma once

#include "data/graph.hpp"

namespace convoy {

/// Fills in the nodes' colours and sizes, each only if every node has one: from GEXF's, from Gephi's columns
/// r, g, b and size, or from a column of colours as #RRGGBB with a column of sizes beside it.
void take_node_looks(Graph& graph);

} // namespace convoy
