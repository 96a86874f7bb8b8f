#pragma once

#include "core/progress.hpp"
#include "data/graph.hpp"
#include "methods/nlpc/edges.hpp"

#include <deque>

namespace convoy::nlpc {

/// A graph's attributes, and those that follow from its structure, which are worked out when first asked for.
/// An attribute of the graph's own hides a derived one of its name.
class Columns {
public:
    Columns(const Graph& graph, const Edges& edges, const Adjacency& adjacency)
        : graph_(graph), edges_(edges), adjacency_(adjacency) {}

    [[nodiscard]] const Edges& edges() const { return edges_; }

    /// The exact name of the column that `name` means. Throws an Error that names `setting` if there is none.
    [[nodiscard]] std::string find(const std::string& name, std::string_view setting) const;
    /// `name` must come from find().
    const Attribute& get(const std::string& name, const Progress& progress);

private:
    void derive(std::string_view name, const Progress& progress);

    const Graph& graph_;
    Edges edges_;
    const Adjacency& adjacency_;
    std::deque<Attribute> derived_;
};

/// The graph's own, and then the derived ones.
std::vector<std::string> column_names(const Graph& graph, bool numeric_only);

/// The graph's column of clusters, or else "community".
std::string default_cluster_column(const Graph& graph);

/// The graph's column of labels; empty if it has none.
std::string default_label_column(const Graph& graph);

/// The attributes that say something about a node: not ids, labels, drawing hints or the column `cluster`.
/// If there are fewer than two, derived ones follow them.
std::vector<std::string> default_axes(const Graph& graph, const std::string& cluster, bool directed);

} // namespace convoy::nlpc
