#include <convoy/app/scatter_metrics.hpp>

namespace convoy {

GestaltMetrics measure_scatter(const Scene& scene, std::span<const rhombus::ClusterGraph> graphs,
                               const RhombusParams& params, const Progress& progress) {
    const rhombus::Schedule schedule(params);
    GestaltMetrics mean;
    for (std::size_t t = 0; t < graphs.size(); ++t) {
        progress.throw_if_cancelled();
        mean.add(measure_gestalt(
                     scene, {schedule.time(t, 0), schedule.time(t, 1), graphs[t].edge_of, graphs[t].edges}),
                 1 / static_cast<double>(graphs.size()));
    }
    return mean;
}

} // namespace convoy
