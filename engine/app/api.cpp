#include <convoy/app/api.hpp>

#include <convoy/app/studio.hpp>
#include <convoy/io/samples.hpp>
#include <convoy/methods/geotopo/solver.hpp>
#include <convoy/methods/nlpc/solver.hpp>
#include <convoy/methods/rhombus/solver.hpp>
#include <convoy/methods/routeflow/solver.hpp>

namespace convoy {

Scene route_flow(const Trajectories& data, const RouteFlowParams& params) {
    Progress progress;
    return routeflow::Solver(data, samples::countries()).solve(params, progress).scene;
}

Scene rhombus_model(const PointFrames& data, const RhombusParams& params) {
    Progress progress;
    std::vector<StepTime> steps;
    return rhombus::Solver(data).solve(params, progress, steps);
}

Scene graph_transition(const Graph& graph, const GraphParams& params) {
    Progress progress;
    return nlpc::Solver(graph).solve(params, progress).scene;
}

Scene geo_topo_map(const Trajectories& data, const FloorPlan& plan, const GeoTopoParams& params) {
    Progress progress;
    return geotopo::Solver(data, plan).solve(params, progress).composition.scene;
}

void show(const Scene& scene) {
    Studio studio({scene, {}}, nullptr, {});
    while (studio.frame()) {
    }
}

} // namespace convoy
