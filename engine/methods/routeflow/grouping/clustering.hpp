#pragma once

#include "core/progress.hpp"
#include "methods/routeflow/prepare.hpp"

namespace convoy::routeflow {

/// The most groups that can be asked for: how many colours the eye can tell apart.
constexpr std::size_t most_groups = 12;

/// The objects that move, in clusters of tracks that go the same way: `count` clusters if there are that many
/// different tracks. With a count of 0, a cluster gets a turn of its own only if that brings its tracks much
/// closer together, and if it does not keep to another's road.
Ragged<Index> cluster_tracks(const Prepared& prepared, std::size_t count, const Progress& progress);

} // namespace convoy::routeflow
