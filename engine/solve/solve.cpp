#include "solve/solve.hpp"

#include "io/readers/samples.hpp"
#include "methods/geotopo/solver.hpp"
#include "methods/nlpc/solver.hpp"
#include "methods/rhombus/solver.hpp"
#include "methods/routeflow/solver.hpp"

namespace convoy {

SceneData route_flow(const Trajectories& data, const RouteFlowParams& params, const Look& look) {
    Progress progress;
    return routeflow::Solver(data, samples::countries()).solve(params, progress, look).scene;
}

SceneData rhombus_model(const PointFrames& data, const RhombusParams& params, const Look& look) {
    Progress progress;
    std::vector<StepTime> steps;
    return rhombus::Solver(data).solve(params, progress, steps, look);
}

SceneData graph_transition(const Graph& graph, const GraphParams& params, const Look& look) {
    Progress progress;
    return nlpc::Solver(graph).solve(params, progress, look).scene;
}

SceneData geo_topo_map(const Trajectories& data, const FloorPlan& plan, const GeoTopoParams& params,
                       const Look& look) {
    Progress progress;
    return geotopo::Solver(data, plan).solve(params, progress, false, look).composition.scene;
}

} // namespace convoy
