#include "methods/routeflow/solver.hpp"

#include "core/parallel.hpp"
#include "methods/routeflow/layout/moves.hpp"
#include "methods/routeflow/motion/baselines.hpp"
#include "methods/routeflow/motion/give_way.hpp"
#include "methods/routeflow/motion/timing.hpp"
#include "methods/routeflow/motion/turn_order.hpp"

#include <fmt/format.h>

#include <map>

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
Layout generate_layout(std::vector<Network> networks, Progress& progress, std::vector<StepTime>& steps) {
    const auto step = [&](const char* name, const auto& work) {
        return timed_step(name, progress, steps, [&] { return parallel_map(networks.size(), work); });
    };
    const std::vector<Seats> seats =
        step("seats", [&](std::size_t g) { return assign_seats(networks[g], progress); });
    const std::vector<std::vector<float>> times =
        step("timing", [&](std::size_t g) { return time_stops(networks[g]); });
    std::vector<Motion> motions = step("motion", [&](std::size_t g) {
        Motion motion = interpolate_motion(networks[g], seats[g], times[g]);
        give_way(motion, networks[g].radii, progress);
        return motion;
    });
    std::vector<Motion> seatless = step("routes", [&](std::size_t g) {
        return interpolate_motion(networks[g], Seats(seats[g].size(), Vec2(0)), times[g]);
    });
    return {std::move(networks), std::move(motions), std::move(seatless)};
}

Layout in_turn_order(Layout layout) {
    const std::vector<Index> order = order_turns(layout.motions);
    return {take_in_order(layout.networks, order), take_in_order(layout.motions, order),
            take_in_order(layout.seatless, order)};
}

/// For each group, the stops that `moves` put elsewhere. The last move of a hotspot counts.
std::map<Index, std::vector<Pin>> pins_of(std::span<const Move> moves, std::span<const Hotspot> hotspots,
                                          const Projection& projection, std::vector<std::string>& notes) {
    std::map<Index, std::vector<Pin>> pins;
    for (const Move& move : moves) {
        const Hotspot* hotspot = hotspot_near(hotspots, projection.to_scene(move.from));
        const Vec2 place = projection.to_scene(move.to);
        if (!hotspot) {
            notes.push_back(fmt::format("--moves: there is no hotspot at {:.6g}, {:.6g} to move", move.from.x,
                                        move.from.y));
            continue;
        }
        if (!(glm::distance(place, hotspot->home) <= 3))
            throw UsageError("--moves takes a hotspot up to three extents away, not " +
                             moves_text({&move, 1}));
        std::erase_if(pins[hotspot->group], [&](const Pin& pin) { return pin.stop == hotspot->stop; });
        pins[hotspot->group].push_back({hotspot->stop, place});
    }
    return pins;
}

/// Lays the groups whose hotspots have moved out anew. They keep their turns.
Layout with_moves(Layout layout, const std::map<Index, std::vector<Pin>>& pins, Progress& progress,
                  std::vector<StepTime>& steps) {
    std::vector<Network> bent;
    for (const auto& [group, own] : pins)
        bend_routes(bent.emplace_back(layout.networks[group]), own);
    Layout anew = generate_layout(std::move(bent), progress, steps);
    std::size_t i = 0;
    for (const auto& entry : pins) {
        layout.networks[entry.first] = std::move(anew.networks[i]);
        layout.motions[entry.first] = std::move(anew.motions[i]);
        layout.seatless[entry.first] = std::move(anew.seatless[i++]);
    }
    return layout;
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

void Solver::forget_stale_steps(RouteFlowParams& params) {
    int stale = first_stale_step(parameters(params_), parameters(params), scene_step);
    if (params.seed != params_.seed)
        stale = std::min<int>(stale, seat_step);
    if (params.bounds != params_.bounds)
        prepared_.reset();
    if (!prepared_ || stale <= bundle_step)
        routes_.reset();
    if (!prepared_ || stale <= seat_step)
        layout_.reset();
    if (!prepared_ || stale <= move_step)
        choreography_.reset();
    params_ = params;
}

Solution Solver::solve(RouteFlowParams params, Progress& progress, const Look& look) {
    check(parameters(params));
    const std::vector<Move> moves = parse_moves(params.moves);
    forget_stale_steps(params);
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
        if (!layout_)
            layout_ = in_turn_order(generate_layout(
                step("hotspots", [&] { return build_networks(prepared, *routes_, sizes.radii, progress); }),
                progress, steps));
        const std::vector<Hotspot> unmoved = find_hotspots(layout_->networks);
        notes_.clear();
        const auto pins = pins_of(moves, unmoved, prepared.projection, notes_);
        const Layout moved = pins.empty() ? Layout() : with_moves(*layout_, pins, progress, steps);
        const Layout& layout = pins.empty() ? *layout_ : moved;
        choreography_ = step("curves", [&] {
            return choreograph(prepared, layout.networks, layout.motions, layout.seatless);
        });
        for (std::size_t i = 0; i < unmoved.size(); ++i)
            choreography_->hotspots[i].home = unmoved[i].place;
    }
    const Choreography& choreography = *choreography_;
    SceneData scene =
        step("scene", [&] { return build_scene(data_, prepared, choreography, sizes, params, land_, look); });
    return {std::move(scene), choreography.hotspots, std::move(steps),
            params.method == RouteMethod::routeflow ? notes_ : std::vector<std::string>()};
}

} // namespace convoy::routeflow
