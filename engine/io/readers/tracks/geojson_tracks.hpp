#pragma once

#include "data/trajectories.hpp"
#include "io/text/source.hpp"

namespace convoy {

/// Each feature with lines is an object. In a file of points only, each is a row of a table.
Trajectories tracks_from_geojson(const Source& source, const ReadOptions& options);

} // namespace convoy
