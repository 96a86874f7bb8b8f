#include <convoy/methods/routeflow/solver.hpp>

#include <convoy/core/parallel.hpp>
#include <convoy/methods/routeflow/baselines.hpp>
#include <convoy/methods/routeflow/spacing.hpp>
#include <convoy/methods/routeflow/timing.hpp>
#include <convoy/methods/routeflow/turn_order.hpp>

namespace convoy::routeflow {
namespace {

template <class T>
std::vector<T> take_in_order(std::vector<T>& items, std::span<const Index> order) {
    std::vector<T> taken;
    for (const Index i : order)
        taken.push_back(std::move(items[i]));
    return taken;
}

/// Figure 3 (c) and section 4.3: object layout generation, timing and interpolation. Groups do not affect one
/// another, so they are worked on side by side.
Choreography generate_layout(const Prepared& prepared, std::span<const Route> routes, const Sizes& sizes,
                             Progress& progress, std::vector<StepTime>& steps) {
    const auto step = [&](const char* name, const auto& work) {
        return timed_step(name, progress, steps, work);
    };
    std::vector<Network> networks =
        step("hotspots", [&] { return build_networks(prepared, routes, sizes.radii, progress); });
    const std::vector<Seats> seats = step("seats", [&] {
        return parallel_map(networks.size(),
                            [&](std::size_t g) { return assign_seats(networks[g], progress); });
    });
    const std::vector<std::vector<float>> times = step("timing", [&] {
        return parallel_map(networks.size(), [&](std::size_t g) { return time_stops(networks[g]); });
    });
    std::vector<Motion> motions = step("motion", [&] {
        return parallel_map(networks.size(), [&](std::size_t g) {
            Motion motion = interpolate_motion(networks[g], seats[g], times[g]);
            give_way(motion, networks[g].radii, progress);
            return motion;
        });
    });
    return step("curves", [&] {
        std::vector<Motion> seatless = parallel_map(networks.size(), [&](std::size_t g) {
            return interpolate_motion(networks[g], Seats(seats[g].size(), Vec2(0)), times[g]);
        });
        const std::vector<Index> order = order_turns(motions);
        return choreograph(prepared, take_in_order(networks, order), take_in_order(motions, order),
                           take_in_order(seatless, order));
    });
}

} // namespace

std::vector<Route> generate_paths(const Prepared& prepared, const RouteFlowParams& params,
                                  const Progress& progress) {
    std::vector<Path> paths;
    std::vector<float> lengths;
    for (const Index object : prepared.movers) {
        paths.push_back(make_path(prepared.tracks[object]));
        lengths.push_back(path_length(prepared.tracks[object]));
    }
    const Hierarchy bundles = bundle_paths(paths, params, progress);
    return trace_routes(bundles, form_groups(bundles), lengths);
}

Solver::Solver(const Trajectories& data, const Regions& land) : data_(data), land_(land) {
    check(data);
}

void Solver::forget_stale_stages(RouteFlowParams& params) {
    int stale = first_stale_step(parameters(params_), parameters(params), scene_stage);
    if (params.seed != params_.seed)
        stale = std::min<int>(stale, seat_stage);
    if (params.bounds != params_.bounds)
        prepared_.reset();
    if (!prepared_ || stale <= bundle_stage)
        routes_.reset();
    if (!prepared_ || stale <= seat_stage)
        choreography_.reset();
    params_ = params;
}

Solution Solver::solve(RouteFlowParams params, Progress& progress) {
    check(parameters(params));
    forget_stale_stages(params);
    std::vector<StepTime> steps;
    const auto step = [&](const char* name, const auto& work) {
        return timed_step(name, progress, steps, work);
    };

    const Sizes sizes = size_objects(data_.attributes, data_.size(),
                                     {params.radius, data_.size(), params.size_by, 3, data_.source});
    if (!prepared_)
        prepared_ = step("prepare", [&] { return prepare(data_, params.bounds); });
    const Prepared& prepared = *prepared_;
    if (!choreography_ && params.method != RouteMethod::routeflow)
        choreography_ = step(
            "curves", [&] { return choreograph_baseline(prepared, params.method, params.seed, progress); });
    if (!choreography_) {
        if (!routes_)
            routes_ = step("bundle", [&] { return generate_paths(prepared, params, progress); });
        choreography_ = generate_layout(prepared, *routes_, sizes, progress, steps);
    }
    const Choreography& choreography = *choreography_;
    Scene scene = step("scene", [&] { return stage(data_, prepared, choreography, sizes, params, land_); });
    return {std::move(scene), choreography.hotspots, std::move(steps)};
}

} // namespace convoy::routeflow
