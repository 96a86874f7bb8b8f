#include "methods/routeflow/bundling/routes.hpp"

namespace convoy::routeflow {
namespace {

/// A route goes this far ahead while it swings one unit sideways onto its trunk.
constexpr float run_up_per_side = 0.7F;

/// Extends the sweep from the control points first..last to all of them, by distance.
void sweep_outwards(Route& route, std::size_t first, std::size_t last, float least_step) {
    const auto step = [&](std::size_t i) {
        return std::max(glm::distance(route.path[i], route.path[i + 1]), least_step);
    };
    for (std::size_t i = first; i-- > 0;)
        route.sweep[i] = route.sweep[i + 1] - step(i);
    for (std::size_t i = last; i + 1 < control_points; ++i)
        route.sweep[i + 1] = route.sweep[i] + step(i);
}

/// A bundle on its own path, timed to be halfway when `host` passes nearest to there.
Route alongside(const Bundle& bundle, const Route& host, float least_step) {
    constexpr std::size_t middle = control_points / 2;
    Route route{bundle.path, {}, {}, host.group};
    route.freedom.fill(1);
    std::size_t nearest = 0;
    for (std::size_t i = 1; i < control_points; ++i)
        if (length2(host.path[i] - route.path[middle]) < length2(host.path[nearest] - route.path[middle]))
            nearest = i;
    route.sweep[middle] = host.sweep[nearest];
    sweep_outwards(route, middle, middle, least_step);
    return route;
}

/// A bundle that keeps its ends, and swings from them onto its trunk's route.
Route riding(const Bundle& bundle, const Route& trunk, float least_step) {
    const Portion& portion = bundle.portion;
    const PerPoint along = bundle.path.along();
    const float length = along.back();
    const auto shift = [&](std::size_t i) {
        const std::size_t shared = std::clamp(i, portion.first, portion.last());
        return trunk.path.at(portion.beside[shared]) - bundle.path[shared];
    };
    // How far a point `from_end` along the path has swung over, if the portion starts `to_portion` along.
    const auto swing = [&](float from_end, float to_portion, Vec2 sideways) {
        const float run_up = std::min(
            std::max(run_up_per_side * glm::length(sideways), length / control_points), 0.4F * length);
        return smoothstep(1 + (from_end - std::max(to_portion, run_up)) / std::max(run_up, 1e-9F));
    };

    Route route{bundle.path, {}, {}, trunk.group};
    for (std::size_t i = 0; i < control_points; ++i) {
        const float grip =
            swing(along[i], along[portion.first], shift(0)) *
            swing(length - along[i], length - along[portion.last()], shift(control_points - 1));
        if (i > 0 && i + 1 < control_points)
            route.path.set(i, bundle.path[i] + shift(i) * grip);
        route.freedom[i] = 1 - grip;
        if (portion.holds(i))
            route.sweep[i] = value_at(trunk.sweep, portion.beside[i]);
    }
    sweep_outwards(route, portion.first, portion.last(), least_step);
    return route;
}

} // namespace

std::vector<Route> trace_routes(const Hierarchy& bundles, const Groups& groups,
                                std::span<const float> lengths) {
    // A winding track is longer than the chords between its control points, and needs the time.
    const auto least_step = [&](std::size_t bundle) {
        return bundle < lengths.size() ? lengths[bundle] / control_points : 0;
    };
    std::vector<Route> routes(bundles.size());
    for (Index group = 0; group < groups.mains.size(); ++group) {
        const Index main = groups.mains[group];
        routes[main] = alongside(bundles[main], {{}, {}, {}, group}, least_step(main));
    }
    for (std::size_t i = bundles.size(); i-- > 0;) {
        const Bundle& bundle = bundles[i];
        if (bundle.parent != no_index)
            routes[i] = bundle.portion.count > 0 ? riding(bundle, routes[bundle.parent], least_step(i))
                                                 : alongside(bundle, routes[bundle.parent], least_step(i));
        else if (const Index main = groups.mains[groups.group_of[i]]; main != i)
            routes[i] = alongside(bundle, routes[main], least_step(i));
    }
    routes.resize(lengths.size());
    return routes;
}

} // namespace convoy::routeflow
