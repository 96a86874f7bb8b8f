#pragma once

#include "methods/rhombus/plan.hpp"

namespace convoy::rhombus {

/// Adds hidden layers that show the model at work in each transition: "clusters", "rhombi", "paths",
/// "waypoint-lines" and "waypoints".
void add_overlays(SceneData& scene, const Plan& plan, const RhombusParams& params);

} // namespace convoy::rhombus
