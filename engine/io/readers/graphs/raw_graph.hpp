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
    std::vector<std::string> listed{}; ///< Nodes that a matrix or a list has, even if no edge leads to them.
    std::vector<RawEdge> edges;
    std::size_t filtered_edges = 0;
    std::vector<std::string> text_columns{}; ///< Of `nodes`: those that the file declares to be strings.
    std::vector<std::string> modes{};        ///< Of two-mode edges: the words before the ids of their ends.
    bool all_declared = true;                ///< The format wants every end of an edge among the nodes.
};

/// Node-link JSON, as d3, NetworkX and graphology write it.
RawGraph read_node_link(const Source& source);

/// GraphML or GEXF.
RawGraph read_xml_graph(const Source& source);

/// A row for each edge, or a matrix. It has no nodes. Takes the conditions on its columns out of `options`.
RawGraph read_edge_table(Source source, ReadOptions& options);

/// If `table` is a square matrix, or with `options.two_mode` any matrix with names for its rows and columns.
std::optional<RawGraph> read_matrix(const Table& table, const ReadOptions& options);

/// If `source` lists a node and its neighbours on each line, or is a JSON object with a list for each node.
std::optional<RawGraph> read_adjacency_list(const Source& source, const NoteSink& note);

/// If `table` has a column of nodes, and one that lists their neighbours.
std::optional<RawGraph> read_neighbour_column(const Table& table, const NoteSink& note);

} // namespace convoy
