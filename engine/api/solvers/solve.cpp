#include <convoy/solve.hpp>

#include "core/setting_names.hpp"
#include "io/readers/assets.hpp"
#include "methods/geotopo/solver.hpp"
#include "methods/nlpc/solver.hpp"
#include "methods/rhombus/solver.hpp"
#include "methods/routeflow/solver.hpp"
#include "scene/sample.hpp"
#include "scene/scene_handle.hpp"

namespace convoy {
namespace {

template <MethodSolver Solver, class... Data>
Scene solve_once(const typename Solver::Params& params, const Look& look, const SolveOptions& options,
                 const Data&... data) {
    Progress progress;
    progress.on_step = options.on_step;
    const std::stop_callback on_stop(options.stop, [&progress] { progress.cancel(); });
    auto solution = with_library_errors([&] { return Solver(data...).solve(params, look, progress); });
    if (options.on_warning)
        std::ranges::for_each(solution.warnings, library_sink(options.on_warning));
    return make_handle(std::move(solution.scene));
}

} // namespace

Scene route_flow(const Trajectories& data, const RouteFlowParams& params, const Look& look,
                 const SolveOptions& options) {
    const Regions no_land;
    return solve_once<routeflow::Solver>(params, look, options, data,
                                         data.geographic ? world_countries() : no_land);
}

Scene rhombus_model(const PointFrames& data, const RhombusParams& params, const Look& look,
                    const SolveOptions& options) {
    return solve_once<rhombus::Solver>(params, look, options, data);
}

Scene graph_transition(const Graph& graph, const GraphParams& params, const Look& look,
                       const SolveOptions& options) {
    return solve_once<nlpc::Solver>(params, look, options, graph);
}

Scene geo_topo_map(const Trajectories& data, const FloorPlan& plan, const GeoTopoParams& params,
                   const Look& look, const SolveOptions& options) {
    return solve_once<geotopo::Solver>(params, look, options, data, plan);
}

std::vector<DVec2> sample(const Scene& scene, double seconds) {
    return sample_objects(*data_behind(scene), seconds);
}

} // namespace convoy
