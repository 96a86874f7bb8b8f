#include "solve/solve.hpp"

#include "io/readers/assets.hpp"
#include "methods/geotopo/solver.hpp"
#include "methods/nlpc/solver.hpp"
#include "methods/rhombus/solver.hpp"
#include "methods/routeflow/solver.hpp"

namespace convoy {

SceneData route_flow(const Trajectories& data, const RouteFlowParams& params, const Look& look) {
    Progress progress;
    return routeflow::Solver(data, world_countries()).solve(params, look, progress).scene;
}

SceneData rhombus_model(const PointFrames& data, const RhombusParams& params, const Look& look) {
    Progress progress;
    return rhombus::Solver(data).solve(params, look, progress).scene;
}

SceneData graph_transition(const Graph& graph, const GraphParams& params, const Look& look) {
    Progress progress;
    return nlpc::Solver(graph).solve(params, look, progress).scene;
}

SceneData geo_topo_map(const Trajectories& data, const FloorPlan& plan, const GeoTopoParams& params,
                       const Look& look) {
    Progress progress;
    return geotopo::Solver(data, plan).solve(params, look, progress).scene;
}

} // namespace convoy
