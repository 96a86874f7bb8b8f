#include "methods/rhombus/solver.hpp"

#include "core/parallel.hpp"
#include "methods/rhombus/avoidance.hpp"
#include "methods/rhombus/forced_distance.hpp"

#include <numbers>

namespace convoy::rhombus {
namespace {

float scale_of(const Selection& selection, std::size_t transition, const RhombusParams& params) {
    return params.exact ? 1 : scale_of_moves(selection.steps[transition], selection.steps[transition + 1]);
}

/// Section 4.1.
std::vector<ClusterGraph> find_groups(const Selection& selection, const RhombusParams& params,
                                      const Progress& progress) {
    return parallel_map(selection.steps.size() - 1, [&](std::size_t t) {
        return build_cluster_graph(selection.steps[t], selection.steps[t + 1],
                                   params.cluster_radius * scale_of(selection, t, params), progress);
    });
}

/// Sections 4.2 and 4.3, for one transition.
Paths find_paths(const Plan& plan, std::size_t transition, const Sizes& sizes, const RhombusParams& params,
                 const Progress& progress) {
    constexpr float least_scale = 0.15F; // Waypoints must still push apart what would overlap.
    const ClusterGraph& graph = plan.graphs[transition];
    Paths paths;
    if (params.method == ScatterMethod::straight || params.method == ScatterMethod::rotate)
        return paths;
    const float scale = std::max(scale_of(plan.selection, transition, params), least_scale);
    const auto spread_of = [&](const RhombusParams& own) {
        return WaypointSpread{own.alpha * std::numbers::pi / 180,
                              scale * static_cast<float>(own.forced_distance)};
    };
    const WaypointSpread spread = spread_of(params);
    if (params.avoid) {
        const TimeStep& from = plan.selection.steps[transition];
        std::vector<float> radii(from.sightings.size());
        std::ranges::transform(from.sightings, radii.begin(), [&](const Sighting& seen) {
            return seen.shown() ? sizes.radii[seen.before] : 0;
        });
        const WaypointSpread usual = spread_of({});
        paths.group_paths =
            find_avoiding_paths({graph, from.places, plan.selection.steps[transition + 1].places, radii,
                                 static_cast<float>(sizes.normal), usual.alpha, params.method, params.seed},
                                progress);
        respread(paths.group_paths, usual, spread, progress);
        return paths;
    }
    paths.waypoints = place_waypoints(graph, spread.alpha);
    force_distance(paths.waypoints, spread.distance, progress);
    paths.group_paths = make_group_paths(graph, paths.waypoints);
    return paths;
}

std::vector<Paths> find_all_paths(const Plan& plan, const Sizes& sizes, const RhombusParams& params,
                                  const Progress& progress) {
    return parallel_map(plan.graphs.size(),
                        [&](std::size_t t) { return find_paths(plan, t, sizes, params, progress); });
}

Sizes sizes_of(const PointFrames& data, const Selection& selection, const ObjectColumns& columns,
               const RhombusParams& params) {
    constexpr double largest_dot = 6; // In normal radii.
    return size_objects(columns.size, data.observations.size(),
                        {params.radius, selection.objects.size(), largest_dot, data.source});
}

} // namespace

Solver::Solver(const PointFrames& data) : data_(data) {
    check(data);
}

Solution Solver::solve(RhombusParams params, const Look& look, Progress& progress) {
    stale_.update(parameters(params));
    const ObjectColumns columns = resolve_object_columns(params, data_.attributes, data_.ids, data_.source);
    Solution solution;
    const auto timed = [&](const char* name, const auto& work) {
        return timed_step(name, progress, solution.steps, work);
    };

    stale_.refresh(select_step,
                   [&] { plan_.selection = timed("select", [&] { return select_steps(data_, params); }); });
    const Selection& selection = plan_.selection;
    plan_.schedule = Schedule(params, selection);
    progress.expect_duration(plan_.schedule.duration(selection.steps.size() - 1));
    const Sizes sizes = sizes_of(data_, selection, columns, params);
    stale_.refresh(cluster_step, [&] {
        plan_.graphs = timed("cluster", [&] { return find_groups(selection, params, progress); });
    });
    stale_.refresh(path_step, [&] {
        plan_.paths = timed("waypoints", [&] { return find_all_paths(plan_, sizes, params, progress); });
    });
    solution.scene = timed("scene", [&] { return draw_chart(data_, plan_, columns, sizes, params, look); });
    solution.details = plan_;
    solution.warnings = selection.notes;
    if (params.method == ScatterMethod::rotate && !selection.has_views() && !plan_.graphs.empty())
        solution.warnings.emplace_back("⟦method rotate⟧ turns the cloud where an axis changes its measure. "
                                       "None does here, so points go straight");
    return solution;
}

SceneData animate_change(const PointFrames& data, Selection change, const RhombusParams& params,
                         const Look& look, const Progress& progress) {
    constexpr float seconds = 1.5F;
    RhombusParams own = params;
    const ObjectColumns columns = resolve_object_columns(own, data.attributes, data.ids, data.source);
    Plan plan{std::move(change)};
    plan.schedule.moving = seconds;
    plan.schedule.lead = 0;
    const Sizes sizes = sizes_of(data, plan.selection, columns, params);
    plan.graphs = find_groups(plan.selection, params, progress);
    plan.paths = find_all_paths(plan, sizes, params, progress);
    return draw_chart(data, plan, columns, sizes, params, look);
}

} // namespace convoy::rhombus
