#pragma once

#include "methods/rhombus/plan.hpp"
#include "metrics/gestalt_metrics.hpp"

namespace convoy {

/// The mean over the transitions of a scene that was made from `plan` and `params`.
GestaltMetrics measure_scatter(const SceneData& scene, const rhombus::Plan& plan, const RhombusParams& params,
                               const Progress& progress);

} // namespace convoy
