#include "commands/scatter/scatter_metrics.hpp"

namespace convoy {

GestaltMetrics measure_scatter(const SceneData& scene, const rhombus::Plan& plan, const RhombusParams& params,
                               const Progress& progress) {
    const rhombus::Schedule& schedule = plan.schedule;
    GestaltMetrics mean;
    for (std::size_t t = 0; t < plan.graphs.size(); ++t) {
        progress.throw_if_cancelled();
        MeasuredTransition transition{schedule.time(t, 0), schedule.time(t, 1), plan.graphs[t].edge_of,
                                      plan.graphs[t].edges};
        if (params.method == ScatterMethod::bundled)
            transition.bundles = plan.paths[t].waypoints.of;
        mean.add(measure_gestalt(scene, transition), 1 / static_cast<double>(plan.graphs.size()));
    }
    return mean;
}

} // namespace convoy
