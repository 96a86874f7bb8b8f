#pragma once

#include "methods/rhombus/plan.hpp"

namespace convoy::rhombus {

/// Gives a scene its objects, their splines and their routes. Objects that are in one group in every
/// transition share a carrier.
void add_objects(SceneData& scene, const PointFrames& data, const Plan& plan, const RhombusParams& params);

} // namespace convoy::rhombus
