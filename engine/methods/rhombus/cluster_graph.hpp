#pragma once

#include "methods/rhombus/clusters.hpp"
#include "methods/rhombus/selection.hpp"

#include <array>

// Section 3.1: the generalised graph of one transition.
namespace convoy::rhombus {

/// Indexes the two ends of an edge.
enum End : std::size_t { source, target };

struct ClusterGraph {
    std::array<std::vector<Vec2>, 2> centres; ///< The vertices: start clusters, and end clusters.
    std::vector<std::array<Index, 2>> edges;  ///< One for each group: its start and its end cluster.
    /// For each object, its edge; no_index if it stays put, enters or leaves.
    std::vector<Index> edge_of;
    Ragged<Index> members; ///< For each edge, its objects.
    float radius = 0;      ///< Of the clusters.

    [[nodiscard]] Vec2 centre(std::size_t edge, End end) const { return centres[end][edges[edge][end]]; }
};

/// The thesis's lengths suit moves that are much longer than a cluster is wide. This is how much shorter the
/// median move of a transition is than those: at most 1.
float scale_of_moves(const TimeStep& from, const TimeStep& to);

ClusterGraph build_cluster_graph(const TimeStep& from, const TimeStep& to, double radius,
                                 const Progress& progress);

} // namespace convoy::rhombus
