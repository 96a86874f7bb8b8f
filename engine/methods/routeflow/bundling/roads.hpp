#pragma once

#include "methods/routeflow/bundling/paths.hpp"

namespace convoy::routeflow {

/// A stretch of a bundle on which nobody joins or leaves, to draw.
struct Road {
    Polyline points;
    float traffic; ///< How many objects take it; in a very large group, as its guides suggest.
};

/// A group's routes, with what they share taken once.
std::vector<Road> trace_roads(const Paths& paths, const Ragged<Vec2>& routes);

} // namespace convoy::routeflow
