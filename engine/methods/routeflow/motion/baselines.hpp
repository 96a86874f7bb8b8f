#pragma once

#include "methods/routeflow/motion/choreography.hpp"

// The animations of section 2 that RouteFlow is compared with.
namespace convoy::routeflow {

/// For every method but RouteMethod::routeflow.
Choreography choreograph_baseline(const Prepared& prepared, RouteMethod method, std::uint32_t seed,
                                  const Progress& progress);

} // namespace convoy::routeflow
