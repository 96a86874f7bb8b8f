#include <convoy/app/api.hpp>

#include <convoy/app/studio.hpp>
#include <convoy/io/samples.hpp>
#include <convoy/methods/routeflow/solver.hpp>

namespace convoy {

Scene route_flow(const Trajectories& data, const RouteFlowParams& params) {
    Progress progress;
    return routeflow::Solver(data, samples::countries()).solve(params, progress).scene;
}

void show(const Scene& scene) {
    Studio studio(scene, nullptr, {});
    while (studio.frame()) {
    }
}

} // namespace convoy
