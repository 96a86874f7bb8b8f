#include "benchmarks.hpp"

#include "core/parallel.hpp"
#include "core/random.hpp"
#include "io/readers/assets.hpp"
#include "io/readers/read_trajectories.hpp"
#include "methods/routeflow/bundling/kernels.hpp"
#include "methods/routeflow/bundling/neighbours.hpp"
#include "methods/routeflow/layout/moves.hpp"
#include "methods/routeflow/solver.hpp"
#include "synthetic/planted_hotspots.hpp"

#include <fmt/format.h>
#include <hwy/targets.h>

namespace convoy::bench {
namespace {

using routeflow::Path;

/// Copies of the storms, each moved by about 1% of the window and each fix by a further 0.2%.
Trajectories jittered_storms(std::size_t count) {
    const Trajectories originals = storms();
    Random random(1);
    const auto noise = [&](double degrees) { return DVec2{random.normal(), random.normal()} * degrees; };
    Trajectories data;
    data.geographic = true;
    for (std::size_t i = 0; i < count; ++i) {
        const DVec2 shift = noise(1);
        std::vector<DVec2> track;
        for (const DVec2 fix : originals.fixes[i % originals.size()])
            track.push_back(fix + shift + noise(0.2));
        data.add(std::to_string(i), track);
    }
    return data;
}

void solve(benchmark::State& state, const Trajectories& data) {
    Progress progress;
    for ([[maybe_unused]] auto iteration : state)
        benchmark::DoNotOptimize(routeflow::Solver(data, world_countries()).solve({}, {}, progress));
}

std::vector<Path> paths_of(const Trajectories& data) {
    const routeflow::Prepared prepared = routeflow::prepare(data, {});
    std::vector<Path> paths;
    for (const Index object : prepared.movers)
        paths.push_back(routeflow::make_path(prepared.tracks[object]));
    return paths;
}

/// The five nearest to each path, by trying all pairs with the same kernel.
std::vector<std::vector<Index>> all_pairs_neighbours(const std::vector<Path>& paths) {
    std::vector<const Path*> all;
    for (const Path& path : paths)
        all.push_back(&path);
    return parallel_map(paths.size(), [&](std::size_t i) {
        std::vector<float> distances(paths.size());
        routeflow::dtw_distances(paths[i], all, distances);
        std::vector<Index> order = sequence(paths.size());
        std::ranges::partial_sort(order, order.begin() + 6, {}, [&](Index j) { return distances[j]; });
        return std::vector(order.begin() + 1, order.begin() + 6);
    });
}

void add_baselines() {
    for (const bool scalar : {true, false}) {
        add(scalar ? "routes/bundle/1000/scalar" : "routes/bundle/1000/vector",
            [scalar](benchmark::State& state) {
                const routeflow::Prepared prepared = routeflow::prepare(jittered_storms(1000), {});
                hwy::SetSupportedTargetsForTest(scalar ? hwy::SupportedAndGeneratedTargets().back() : 0);
                for ([[maybe_unused]] auto iteration : state)
                    benchmark::DoNotOptimize(routeflow::generate_paths(prepared, {}, Progress()));
                state.SetLabel(hwy::TargetName(hwy::SupportedAndGeneratedTargets().front()));
                hwy::SetSupportedTargetsForTest(0);
            });
    }
    for (const int threads : {1, 2})
        add(fmt::format("routes/threads/10000/{}", threads), [threads](benchmark::State& state) {
            with_threads(threads, [&] { solve(state, jittered_storms(10'000)); });
        });
    for (const std::size_t count : {1000U, 10'000U}) {
        add(fmt::format("routes/neighbours/{}/all_pairs", count), [count](benchmark::State& state) {
            const std::vector<Path> paths = paths_of(jittered_storms(count));
            for ([[maybe_unused]] auto iteration : state)
                benchmark::DoNotOptimize(all_pairs_neighbours(paths));
        });
        add(fmt::format("routes/neighbours/{}/index", count), [count](benchmark::State& state) {
            const std::vector<Path> paths = paths_of(jittered_storms(count));
            Ragged<Index> found;
            for ([[maybe_unused]] auto iteration : state)
                found = routeflow::find_neighbours(paths, 5);
            const auto exact = all_pairs_neighbours(paths);
            double hits = 0;
            for (std::size_t i = 0; i < paths.size(); ++i)
                for (const Index neighbour : exact[i])
                    hits += static_cast<double>(std::ranges::count(found[i], neighbour));
            state.counters["recall"] = hits / static_cast<double>(found.values().size());
        });
    }
}

} // namespace

Trajectories storms() {
    return parse_trajectories(read_asset("storms.csv"), {});
}

void add_route_benchmarks(const std::vector<std::filesystem::path>& files) {
    for (const std::filesystem::path& file : files)
        add("routes/solve/" + file.stem().string(),
            [file](benchmark::State& state) { solve(state, read_trajectories(file)); });
    add("routes/solve/storms", [](benchmark::State& state) { solve(state, storms()); });
    for (const std::size_t count : {1000U, 10'000U, 100'000U}) {
        add(fmt::format("routes/solve/jittered/{}", count),
            [count](benchmark::State& state) { solve(state, jittered_storms(count)); });
        add(fmt::format("routes/solve/planted/{}", count), [count](benchmark::State& state) {
            solve(state, generate_planted_hotspots({2, 2, 2, count, 1}).trajectories);
        });
    }
    add("routes/retime/10000", [](benchmark::State& state) {
        const Trajectories data = jittered_storms(10'000);
        routeflow::Solver solver(data, world_countries());
        RouteFlowParams params;
        Progress progress;
        solver.solve(params, {}, progress);
        for ([[maybe_unused]] auto iteration : state) {
            params.speed = 0.5 - params.speed;
            benchmark::DoNotOptimize(solver.solve(params, {}, progress));
        }
    });
    add("routes/drag/storms", [](benchmark::State& state) {
        const Trajectories data = storms();
        routeflow::Solver solver(data, world_countries());
        RouteFlowParams params;
        Progress progress;
        const routeflow::Solution first = solver.solve(params, {}, progress);
        const DVec2 busiest = first.scene.projection.to_input(first.details.hotspots.front().place);
        double north = 5;
        for ([[maybe_unused]] auto iteration : state) {
            north = 11 - north;
            params.moves =
                routeflow::moves_text(std::array{routeflow::Move{busiest, busiest + DVec2(0, north)}});
            benchmark::DoNotOptimize(solver.solve(params, {}, progress));
        }
    });
    add_baselines();
}

} // namespace convoy::bench
