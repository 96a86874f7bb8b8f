#pragma once

#include <convoy/data/trajectories.hpp>
#include <convoy/io/source.hpp>

namespace convoy {

/// GPX 1.0 or 1.1. Each track, with its segments joined, is an object, and so is each route.
Trajectories tracks_from_gpx(const Source& source, const ReadOptions& options);

} // namespace convoy
