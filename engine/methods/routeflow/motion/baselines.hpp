#pragma once

#include "methods/routeflow/motion/turn.hpp"
#include "methods/routeflow/params.hpp"

// The animations of section 2 that RouteFlow is compared with.
namespace convoy::routeflow {

/// For RouteMethod::grouped: the objects that move, clustered by start and end, the largest cluster first.
/// There are at most `count` clusters; with 0, as many as bring trips close together.
Ragged<Index> cluster_by_ends(const Prepared& prepared, std::size_t count, std::uint32_t seed,
                              const Progress& progress);

/// All of `objects` at once, each along its own track or else `straight` to its end.
Turn baseline_turn(const Prepared& prepared, std::span<const Index> objects, bool straight,
                   const Progress& progress);

} // namespace convoy::routeflow
