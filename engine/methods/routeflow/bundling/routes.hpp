#pragma once

#include "methods/routeflow/bundling/groups.hpp"

// The hierarchy read from the top down: each bundle's route follows its trunk's over their shared portion.
namespace convoy::routeflow {

struct Route {
    Path path;
    /// Where its group's scan line stands as it passes each control point. The line sweeps along the group's
    /// trunk, and this is the distance swept. It never falls.
    PerPoint sweep{};
    PerPoint freedom{}; ///< From 0 where the route is its trunk's to 1 where it is its own.
    Index group = 0;
};

/// The routes of the first bundles, those of single tracks, whose full lengths are `lengths`.
std::vector<Route> trace_routes(const Hierarchy& bundles, const Groups& groups,
                                std::span<const float> lengths);

} // namespace convoy::routeflow
