#pragma once

#include "data/trajectories.hpp"
#include "io/text/source.hpp"

#include <convoy/read.hpp>

namespace convoy {

/// A trip for each row of `flows` that names an origin and a destination. Their positions come from `places`:
/// a table of points, or GeoJSON with points or regions. Its key is the column that has most of those names.
Trajectories parse_flows(Source flows, Source places, const ReadOptions& options);

} // namespace convoy
