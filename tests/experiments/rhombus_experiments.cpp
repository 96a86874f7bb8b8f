// Experiments 1 to 3 of "Optimizing Staged Transitions for Scatter Plots", printed as Markdown tables.

#include "commands/scatter/scatter_metrics.hpp"
#include "core/parallel.hpp"
#include "methods/rhombus/solver.hpp"
#include "synthetic/scenarios.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

using namespace convoy;

namespace {

constexpr std::size_t repeats = 20;
constexpr std::array<std::pair<Scenario, const char*>, 3> scenarios{
    {{Scenario::single_end, "SingleEnd"}, {Scenario::trend, "Trend"}, {Scenario::random, "Random"}}};

/// Makes straight paths run at an even speed, as the thesis's do.
void remove_easing(SceneData& scene) {
    for (std::size_t track = 0; track < scene.splines.size(); ++track) {
        Key& from = scene.splines[track].front();
        Key& to = scene.splines[track].back();
        from.out = glm::mix(from.point, to.point, 1.0F / 3);
        to.in = glm::mix(from.point, to.point, 2.0F / 3);
    }
}

std::vector<GestaltMetrics> run_scenes(Scenario scenario, std::size_t count, RhombusParams params,
                                       bool eased = true) {
    params.bounds = DBox{{0, 0}, {1, 1}};
    params.exact = true;
    return parallel_map(count, [&](std::size_t seed) {
        const PointFrames data = generate_scenario({scenario, to_index(seed)});
        rhombus::Solver solver(data);
        Progress progress;
        rhombus::Solution solution = solver.solve(params, {}, progress);
        if (!eased)
            remove_easing(solution.scene);
        return measure_scatter(solution.scene, solution.details, params, progress);
    });
}

GestaltMetrics mean_of(const std::vector<GestaltMetrics>& runs) {
    GestaltMetrics mean;
    for (const GestaltMetrics& run : runs)
        mean.add(run, 1 / static_cast<double>(runs.size()));
    return mean;
}

RhombusParams with_method(ScatterMethod method, bool avoid = false) {
    RhombusParams params;
    params.method = method;
    params.avoid = avoid;
    return params;
}

std::vector<std::pair<const char*, RhombusParams>> types() {
    return {{"Separated", with_method(ScatterMethod::separated)},
            {"Bundled", with_method(ScatterMethod::bundled)},
            {"Straight", with_method(ScatterMethod::straight)},
            {"Avoid", with_method(ScatterMethod::separated, true)}};
}

void occlusion_and_detour() {
    constexpr std::array distances{0.0, 0.05, 0.1, 0.25, 0.5};
    fmt::print("Experiment 1: Separated's occlusion over straight's (and its detour)\n\n| α | Scenario | FD "
               "{} |\n|---|---|---|---|---|---|---|\n",
               fmt::join(distances, " | FD "));
    for (const double alpha : {10, 30, 60, 90, 120}) {
        for (const auto& [scenario, name] : scenarios) {
            const double straight =
                mean_of(run_scenes(scenario, repeats, with_method(ScatterMethod::straight))).occlusion;
            fmt::print("| {}° | {} |", alpha, name);
            for (const double distance : distances) {
                RhombusParams params;
                params.alpha = alpha;
                params.forced_distance = distance;
                const GestaltMetrics mean = mean_of(run_scenes(scenario, repeats, params));
                fmt::print(" {:.2f} ({:.2f}) |", mean.occlusion / straight, mean.detour);
            }
            fmt::print("\n");
        }
    }
}

/// As the solver's scene, but each group is centred on its carrier, so groups that share a waypoint collide
/// there.
SceneData with_groups_centred(const PointFrames& data, rhombus::Plan plan, const RhombusParams& params) {
    const rhombus::ClusterGraph& graph = plan.graphs[0];
    for (std::size_t edge = 0; edge < graph.edges.size(); ++edge) {
        rhombus::GroupPath& path = plan.paths[0].group_paths[edge];
        path.start = path.end = Vec2(0);
        for (const Index member : graph.members[edge]) {
            path.start +=
                plan.selection.steps[0].places[member] / static_cast<float>(graph.members[edge].size());
            path.end +=
                plan.selection.steps[1].places[member] / static_cast<float>(graph.members[edge].size());
        }
    }
    return rhombus::draw_chart(data, plan, {},
                               size_objects(nullptr, data.observations.size(), {0, data.ids.size(), 1, ""}),
                               params, {});
}

void why_wide_rhombi_help() {
    fmt::print("\nExperiment 1 by stage, as means of all scenarios at FD 0.25, over straight's occlusion\n\n"
               "| α | Stages 1 and 3 | Stage 2 | In all | With groups centred on waypoints "
               "|\n|---|---|---|---|---|\n");
    for (const double alpha : {10, 30, 60, 90, 120}) {
        RhombusParams params;
        params.alpha = alpha;
        params.exact = true;
        params.bounds = DBox{{0, 0}, {1, 1}};
        double straight = 0;
        double whole = 0;
        double middle = 0;
        double centred = 0;
        for (const auto& entry : scenarios) {
            straight +=
                repeats *
                mean_of(run_scenes(entry.first, repeats, with_method(ScatterMethod::straight))).occlusion;
            for (Index seed = 0; seed < repeats; ++seed) {
                const PointFrames data = generate_scenario({entry.first, seed});
                Progress progress;
                const rhombus::Solution solution = rhombus::Solver(data).solve(params, {}, progress);
                const rhombus::Plan& plan = solution.details;
                whole += measure_scatter(solution.scene, plan, params, progress).occlusion;
                middle += measure_gestalt(solution.scene,
                                          {plan.schedule.time(0, 1.0F / 3), plan.schedule.time(0, 2.0F / 3),
                                           plan.graphs[0].edge_of, plan.graphs[0].edges})
                              .occlusion /
                          3;
                centred += measure_scatter(with_groups_centred(data, plan, params), plan, params, progress)
                               .occlusion;
            }
        }
        fmt::print("| {}° | {:.2f} | {:.2f} | {:.2f} | {:.2f} |\n", alpha, (whole - middle) / straight,
                   middle / straight, whole / straight, centred / straight);
    }
}

void gestalt_principles() {
    fmt::print("\nExperiment 2\n\n| Type | Scenario | Occlusion | Detour | Momentum | Orientation | "
               "Proximity | Cluster proximity |\n|---|---|---|---|---|---|---|---|\n");
    const auto rows = [](const char* type, const RhombusParams& params, bool eased) {
        for (const auto& [scenario, name] : scenarios) {
            const GestaltMetrics m = mean_of(run_scenes(scenario, repeats, params, eased));
            fmt::print("| {} | {} | {:.5f} | {:.3f} | {:.5f} | {:.3f} | {:.3f} | {:.3f} |\n", type, name,
                       m.occlusion, m.detour, m.momentum, m.orientation, m.proximity, m.cluster_proximity);
        }
    };
    for (const auto& [type, params] : types())
        rows(type, params, true);
    rows("Straight, not eased", with_method(ScatterMethod::straight), false);
}

void monte_carlo(std::size_t count) {
    const std::vector<GestaltMetrics> straight =
        run_scenes(Scenario::random, count, with_method(ScatterMethod::straight));
    fmt::print("\nExperiment 3: {} Random scenes\n\n| Type | Occlusion over straight's | Scenes with less "
               "|\n|---|---|---|\n",
               count);
    for (const auto& [type, params] : types()) {
        if (params.method == ScatterMethod::straight || params.avoid)
            continue;
        const std::vector<GestaltMetrics> runs = run_scenes(Scenario::random, count, params);
        double better = 0;
        for (std::size_t i = 0; i < count; ++i)
            better += runs[i].occlusion < straight[i].occlusion ? 100 / static_cast<double>(count) : 0;
        fmt::print("| {} | {:.2f} | {:.0f}% |\n", type, mean_of(runs).occlusion / mean_of(straight).occlusion,
                   better);
    }
}

} // namespace

/// An argument sets the number of scenes in experiment 3.
int main(int argc, char** argv) try {
    occlusion_and_detour();
    why_wide_rhombi_help();
    gestalt_principles();
    monte_carlo(argc > 1 ? std::stoul(argv[1]) : 10'000);
} catch (const std::exception& error) {
    fmt::print(stderr, "{}\n", error.what());
    return 1;
}
