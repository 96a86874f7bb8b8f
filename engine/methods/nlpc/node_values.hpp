#pragma once

#include "methods/nlpc/columns.hpp"
#include "methods/nlpc/diagram.hpp"

namespace convoy::nlpc {

/// What a solve takes from the graph's columns.
struct NodeValues {
    std::vector<Axis> axes;
    std::vector<std::optional<Vec2>> brushes; ///< As in Plot.
    std::vector<std::string> warnings;
    std::vector<Index> clusters;   ///< For each node, numbered from the largest cluster.
    std::vector<float> priorities; ///< For each node; the highest go first.
    const Attribute* labels = nullptr;
    Looks looks;
    std::vector<ShownColumn> shown_columns;
};

/// Checks every name in `params` before it derives any column, which can take seconds. Throws Error.
NodeValues read_node_values(const Graph& graph, Columns& columns, const GraphParams& params,
                            const Colors& colors, const Progress& progress);

} // namespace convoy::nlpc
