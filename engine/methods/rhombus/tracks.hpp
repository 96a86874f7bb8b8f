#pragma once

#include "methods/rhombus/plan.hpp"

namespace convoy::rhombus {

/// Gives a scene its objects, their tracks and their routes. Objects that are in one group in every
/// transition share a route.
void add_objects(Scene& scene, const PointFrames& data, const Plan& plan, const RhombusParams& params);

} // namespace convoy::rhombus
