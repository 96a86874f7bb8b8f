#pragma once

#include "core/polyline.hpp"
#include "core/progress.hpp"
#include "methods/nlpc/adjacency.hpp"

namespace convoy::nlpc {

/// Lays out a connected graph: first a coarser one, in which neighbours are merged, and then from that by
/// forces. Edges pull as hard as `pulls` say, and all nodes push each other away. Edges come out about 1
/// long.
Polyline force_layout(const Adjacency& graph, const Ragged<float>& pulls, std::uint32_t seed,
                      const Progress& progress);

} // namespace convoy::nlpc
