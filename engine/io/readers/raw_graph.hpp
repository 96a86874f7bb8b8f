#pragma once

#include "io/table/table.hpp"

#include <optional>

// Each graph format is first read into the same plain form.
namespace convoy {

struct RawGraph {
    std::optional<Table> nodes;
    std::vector<std::string>
        ids; ///< For each row of `nodes`, if the format gives ids apart from the columns.
    std::vector<std::array<std::string, 2>> edges; ///< By id; an empty one is missing.
    bool all_declared = true;                      ///< The format wants every end of an edge among the nodes.
};

/// Node-link JSON, as d3, NetworkX and graphology write it.
RawGraph read_node_link(const Source& source);

/// GraphML or GEXF.
RawGraph read_xml_graph(const Source& source);

/// A row for each edge. It has no nodes.
RawGraph read_edge_table(Source source, const NoteSink& note);

} // namespace convoy
