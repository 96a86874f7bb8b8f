#pragma once

#include "io/table/table.hpp"

#include <limits>
#include <optional>

// Each graph format is first read into the same plain form.
namespace convoy {

struct RawEdge {
    std::string source; ///< By id; an empty one is missing.
    std::string target;
    bool directed = false;
    double weight = std::numeric_limits<double>::quiet_NaN(); ///< If it has none.
};

/// The columns of `nodes` in which a reader leaves their looks; they do not become attributes.
constexpr const char* stored_color_column = "viz:color"; ///< As #RRGGBB.
constexpr const char* stored_size_column = "viz:size";

struct RawGraph {
    std::optional<Table> nodes;
    std::vector<std::string>
        ids; ///< For each row of `nodes`, if the format gives ids apart from the columns.
    std::vector<RawEdge> edges;
    bool all_declared = true; ///< The format wants every end of an edge among the nodes.
};

/// Node-link JSON, as d3, NetworkX and graphology write it.
RawGraph read_node_link(const Source& source);

/// GraphML or GEXF.
RawGraph read_xml_graph(const Source& source);

/// A row for each edge. It has no nodes.
RawGraph read_edge_table(Source source, const ReadOptions& options);

} // namespace convoy
