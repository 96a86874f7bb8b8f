#include "methods/rhombus/solver.hpp"

#include "core/parallel.hpp"
#include "methods/rhombus/avoidance.hpp"
#include "methods/rhombus/forced_distance.hpp"

#include <numbers>

namespace convoy::rhombus {
namespace {

/// Sections 4.2 and 4.3, for one transition.
Paths find_paths(const Plan& plan, std::size_t transition, const Sizes& sizes, const RhombusParams& params,
                 const Progress& progress) {
    const ClusterGraph& graph = plan.graphs[transition];
    const double alpha = params.alpha * std::numbers::pi / 180;
    Paths paths;
    if (params.method == ScatterMethod::straight)
        return paths;
    if (params.avoid) {
        const TimeStep& from = plan.selection.steps[transition];
        std::vector<float> radii(from.observations.size());
        std::ranges::transform(from.observations, radii.begin(),
                               [&](Index seen) { return seen != no_index ? sizes.radii[seen] : 0; });
        paths.group_paths =
            find_avoiding_paths({graph, from.places, plan.selection.steps[transition + 1].places, radii,
                                 static_cast<float>(sizes.normal), alpha, params.method, params.seed},
                                progress);
        return paths;
    }
    paths.waypoints = place_waypoints(graph, alpha);
    force_distance(paths.waypoints, static_cast<float>(params.forced_distance), progress);
    paths.group_paths = make_group_paths(graph, paths.waypoints);
    return paths;
}

} // namespace

Solver::Solver(const PointFrames& data) : data_(data) {
    check(data);
}

SceneData Solver::solve(RhombusParams params, Progress& progress, std::vector<StepTime>& steps,
                        const Look& look) {
    check(parameters(params));
    stale_ = first_stale_step(parameters(params_), parameters(params), stale_);
    if (params.bounds != params_.bounds || params.seed != params_.seed)
        stale_ = select_step;
    params_ = params;
    const auto step = [&](SolveStep own_step, const char* name, auto& result, const auto& work) {
        if (stale_ <= own_step)
            result = timed_step(name, progress, steps, work);
        stale_ = std::max(stale_, own_step + 1);
    };

    step(select_step, "select", plan_.selection, [&] { return select_steps(data_, params); });
    const std::vector<TimeStep>& times = plan_.selection.steps;
    const Sizes sizes =
        size_objects(data_.attributes, data_.observations.size(),
                     {params.radius, plan_.selection.objects.size(), params.size_by, 6, data_.source});
    step(cluster_step, "cluster", plan_.graphs, [&] {
        return parallel_map(times.size() - 1, [&](std::size_t t) {
            return build_cluster_graph(times[t], times[t + 1], params.cluster_radius, progress);
        });
    });
    step(path_step, "waypoints", plan_.paths, [&] {
        return parallel_map(times.size() - 1,
                            [&](std::size_t t) { return find_paths(plan_, t, sizes, params, progress); });
    });
    return timed_step("scene", progress, steps,
                      [&] { return draw_chart(data_, plan_, sizes, params, look); });
}

} // namespace convoy::rhombus
