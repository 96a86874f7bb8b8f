#pragma once

#include "core/progress.hpp"
#include "methods/nlpc/adjacency.hpp"

// Attributes that follow from a graph's structure. Each has a value for each node.
namespace convoy::nlpc {

struct PathCentrality {
    /// The share of shortest paths between other nodes that pass through the node, by Brandes's algorithm.
    std::vector<double> betweenness;
    /// One over the mean distance to the nodes in reach, times the share of nodes that are.
    std::vector<double> closeness;
};

/// Exact while nodes times edges is at most `most_work`; past that, estimated from an even sample of sources.
PathCentrality path_centrality(const Adjacency& adjacency, const Progress& progress, double most_work = 1e8);

/// The share of pairs of a node's neighbours that are neighbours themselves.
std::vector<double> clustering_coefficients(const Adjacency& adjacency, const Progress& progress);

/// With a damping factor of 0.85. They add up to 1. A node hands its rank on in proportion to its `outward`
/// ties.
std::vector<double> page_ranks(const Adjacency& adjacency, const Ties& outward, const Progress& progress);

} // namespace convoy::nlpc
