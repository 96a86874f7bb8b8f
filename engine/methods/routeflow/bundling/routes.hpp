#pragma once

#include "methods/routeflow/bundling/ground.hpp"
#include "methods/routeflow/bundling/hotspots.hpp"
#include "methods/routeflow/params.hpp"

// Section 4.1.2: bottom-up hierarchical bundling.
namespace convoy::routeflow {

/// What the forces made of a group's paths.
struct Routes {
    Ragged<Vec2> points; ///< As Paths::points.
    std::vector<Hotspot> hotspots;
};

/// On each level, the forces draw paths together and then close the bundles, whose junctions are the level's
/// hotspots. The next level has twice the range, and leaves those hotspots in their places. Attraction has no
/// threshold, so a small change to a force is a small change to the routes.
Routes bundle_paths(const Paths& paths, const Ground& ground, const RouteFlowParams& params,
                    const Progress& progress);

/// For each station, where the guides cross it.
Ragged<Crossing> guide_crossings(const Paths& paths, const Ragged<Vec2>& routes);

} // namespace convoy::routeflow
