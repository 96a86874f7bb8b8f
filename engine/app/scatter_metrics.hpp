#pragma once

#include <convoy/methods/rhombus/plan.hpp>
#include <convoy/metrics/gestalt_metrics.hpp>

namespace convoy {

/// The mean over the transitions of a scene that was solved with `params`, and has these cluster graphs.
GestaltMetrics measure_scatter(const Scene& scene, std::span<const rhombus::ClusterGraph> graphs,
                               const RhombusParams& params, const Progress& progress);

} // namespace convoy
