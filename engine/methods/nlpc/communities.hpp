#pragma once

#include "core/progress.hpp"
#include "methods/nlpc/adjacency.hpp"

namespace convoy::nlpc {

/// Each node's community, by the Louvain method, numbered from the largest. Nodes without neighbours share
/// one.
std::vector<Index> detect_communities(const Adjacency& adjacency, const Ties& ties, const Progress& progress);

} // namespace convoy::nlpc
