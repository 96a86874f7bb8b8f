#pragma once

#include "core/ragged.hpp"
#include "core/vec.hpp"
#include "data/attribute.hpp"

#include <array>
#include <string>
#include <vector>

namespace convoy {

/// Nodes with attributes, and edges between them. Edges may be loops, or repeat; their direction is not used.
struct Graph {
    std::string source;                      ///< Where it came from, for messages.
    std::vector<std::string> ids;            ///< One for each node.
    std::vector<std::array<Index, 2>> edges; ///< Each names two nodes by their place in `ids`.
    std::vector<Attribute> attributes;       ///< With a value for each node.
    std::vector<DVec2> positions;            ///< One for each node, or none to have the graph laid out.
    std::size_t skipped_rows = 0;            ///< Nodes and edges of the file that were left out.
};

/// Throws an Error unless the graph can be animated.
void check(const Graph& graph);

} // namespace convoy
