#pragma once

#include "data/regions.hpp"
#include "methods/routeflow/motion/choreography.hpp"
#include "scene/encoding.hpp"

namespace convoy::routeflow {

/// Draws a choreography with colours, trails, routes, hotspots, labels, a legend, and `land` as a map under
/// geographic data.
SceneData build_scene(const Trajectories& data, const Prepared& prepared, const Choreography& choreography,
                      const ObjectColumns& columns, const Sizes& sizes, const RouteFlowParams& params,
                      const Regions& land, const Look& look);

} // namespace convoy::routeflow
