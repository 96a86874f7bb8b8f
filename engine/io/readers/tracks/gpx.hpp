#pragma once

#include "data/trajectories.hpp"
#include "io/text/source.hpp"

namespace convoy {

/// GPX 1.0 or 1.1. Each track, with its segments joined, is an object, and so is each route.
Trajectories tracks_from_gpx(const Source& source, const ReadOptions& options);

} // namespace convoy
