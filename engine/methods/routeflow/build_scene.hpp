#pragma once

#include "data/regions.hpp"
#include "methods/routeflow/motion/choreography.hpp"
#include "scene/encoding.hpp"

namespace convoy::routeflow {

/// Dresses a choreography: colours, trails, routes, hotspots, labels, a legend, and `land` as a map under
/// geographic data.
Scene stage(const Trajectories& data, const Prepared& prepared, const Choreography& choreography,
            const Sizes& sizes, const RouteFlowParams& params, const Regions& land, const Look& look);

} // namespace convoy::routeflow
