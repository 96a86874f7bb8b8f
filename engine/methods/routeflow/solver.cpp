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
            notes.push_back(fmt::format("⟦moves⟧: there is no hotspot at {:.6g}, {:.6g} to move", move.from.x,
                                        move.from.y));
            continue;
        }
        if (!(glm::distance(place, hotspot->home) <= 3))
            throw UsageError("⟦moves⟧ takes a hotspot up to three extents away, not " +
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

Solution Solver::solve(RouteFlowParams params, const Look& look, Progress& progress) {
    constexpr double largest_dot = 3; // In normal radii.
    stale_.update(parameters(params));
    const std::vector<Move> moves = parse_moves(params.moves);
    const ObjectColumns columns = resolve_object_columns(params, data_.attributes, data_.ids, data_.source);
    const Sizes sizes =
        size_objects(columns.size, data_.size(), {params.radius, data_.size(), largest_dot, data_.source});
    const bool bundled = params.method == RouteMethod::routeflow;
    std::vector<StepTime> steps;
    const auto timed = [&](const char* name, const auto& work) {
        return timed_step(name, progress, steps, work);
    };

    stale_.refresh(prepare_step,
                   [&] { prepared_ = timed("prepare", [&] { return prepare(data_, params.bounds); }); });
    stale_.refresh(bundle_step, [&] {
        if (bundled)
            routes_ = timed("bundle", [&] { return generate_paths(prepared_, params, progress); });
    });
    stale_.refresh(seat_step, [&] {
        if (bundled)
            layout_ = in_turn_order(generate_layout(
                timed("hotspots", [&] { return build_networks(prepared_, routes_, sizes.radii, progress); }),
                progress, steps));
    });
    stale_.refresh(move_step, [&] {
        warnings_.clear();
        if (!bundled) {
            choreography_ = timed("curves", [&] {
                return choreograph_baseline(prepared_, params.method, params.seed, progress);
            });
            return;
        }
        const std::vector<Hotspot> unmoved = find_hotspots(layout_.networks);
        const auto pins = pins_of(moves, unmoved, prepared_.projection, warnings_);
        const Layout moved = pins.empty() ? Layout() : with_moves(layout_, pins, progress, steps);
        const Layout& layout = pins.empty() ? layout_ : moved;
        choreography_ = timed("curves", [&] {
            return choreograph(prepared_, layout.networks, layout.motions, layout.seatless);
        });
        for (std::size_t i = 0; i < unmoved.size(); ++i)
            choreography_->hotspots[i].home = unmoved[i].place;
    });
    SceneData scene = timed("scene", [&] {
        return build_scene(data_, prepared_, *choreography_, columns, sizes, params, land_, look);
    });
    return {std::move(scene), {choreography_->hotspots}, std::move(steps), warnings_};
}

} // namespace convoy::routeflow
