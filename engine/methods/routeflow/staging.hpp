#pragma once

#include <convoy/data/regions.hpp>
#include <convoy/methods/routeflow/choreography.hpp>

namespace convoy::routeflow {

/// How large objects are, in the scene.
struct Sizes {
    double normal = 0;
    std::vector<float> radii; ///< For each object.
};

Sizes size_objects(const Trajectories& data, const RouteFlowParams& params);

/// Dresses a choreography: colours, trails, routes, hotspots, labels, a legend, and `land` as a map under
/// geographic data.
Scene stage(const Trajectories& data, const Prepared& prepared, const Choreography& choreography,
            const Sizes& sizes, const RouteFlowParams& params, const Regions& land);

} // namespace convoy::routeflow
