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

Solution Solver::solve(RhombusParams params, const Look& look, Progress& progress) {
    constexpr double largest_dot = 6; // In normal radii.
    stale_.update(parameters(params));
    const ObjectColumns columns = resolve_object_columns(params, data_.attributes, data_.ids, data_.source);
    Solution solution;
    const auto timed = [&](const char* name, const auto& work) {
        return timed_step(name, progress, solution.steps, work);
    };

    stale_.refresh(select_step,
                   [&] { plan_.selection = timed("select", [&] { return select_steps(data_, params); }); });
    const std::vector<TimeStep>& times = plan_.selection.steps;
    const std::size_t transitions = times.size() - 1;
    progress.expect_duration(Schedule(params).time(transitions, 0));
    const Sizes sizes =
        size_objects(columns.size, data_.observations.size(),
                     {params.radius, plan_.selection.objects.size(), largest_dot, data_.source});
    stale_.refresh(cluster_step, [&] {
        plan_.graphs = timed("cluster", [&] {
            return parallel_map(transitions, [&](std::size_t t) {
                return build_cluster_graph(times[t], times[t + 1], params.cluster_radius, progress);
            });
        });
    });
    stale_.refresh(path_step, [&] {
        plan_.paths = timed("waypoints", [&] {
            return parallel_map(transitions,
                                [&](std::size_t t) { return find_paths(plan_, t, sizes, params, progress); });
        });
    });
    solution.scene = timed("scene", [&] { return draw_chart(data_, plan_, columns, sizes, params, look); });
    solution.details = plan_;
    return solution;
}

} // namespace convoy::rhombus
