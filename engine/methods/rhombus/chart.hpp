#pragma once

#include "methods/rhombus/plan.hpp"
#include "scene/encoding.hpp"

namespace convoy::rhombus {

/// Draws a plan as a chart: axes, the time step, dots, labels, overlays and a legend. `sizes` are for each
/// observation.
SceneData draw_chart(const PointFrames& data, const Plan& plan, const ObjectColumns& columns,
                     const Sizes& sizes, const RhombusParams& params, const Look& look);

} // namespace convoy::rhombus
