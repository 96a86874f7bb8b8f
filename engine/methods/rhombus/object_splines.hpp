#pragma once

#include "methods/rhombus/plan.hpp"

namespace convoy::rhombus {

/// Gives a scene its objects, their routes, and a spline for each as its point's carrier.
void add_objects(SceneData& scene, const PointFrames& data, const Plan& plan, const RhombusParams& params);

} // namespace convoy::rhombus
