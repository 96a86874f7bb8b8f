#include "methods/routeflow/bundling/moves.hpp"

#include "core/text.hpp"
#include "data/checks.hpp"

#include <fmt/format.h>

namespace convoy::routeflow {
namespace {

/// A place on the routes of a group.
struct Grip {
    Index group;
    Index station;
    Vec2 place;
};

std::optional<Grip> nearest_grip(std::span<const Paths> paths, std::span<const Routes> routes, Vec2 place) {
    std::vector<Hotspot> hotspots;
    for (const Routes& own : routes)
        hotspots.insert(hotspots.end(), own.hotspots.begin(), own.hotspots.end());
    if (const Hotspot* hotspot = hotspot_near(hotspots, place))
        return Grip{hotspot->group, hotspot->station, hotspot->place};

    std::optional<Grip> nearest;
    float least = 0.25F;
    for (Index group = 0; group < paths.size(); ++group) {
        for (const Index rider : paths[group].guides) {
            const std::span<const Vec2> route = routes[group].points[rider];
            for (Index k = 1; k + 1 < route.size(); ++k) {
                if (const float away = glm::distance(route[k], place); away < least) {
                    least = away;
                    nearest = {group, paths[group].riders[rider].first_station + k - 1, route[k]};
                }
            }
        }
    }
    return nearest;
}

/// Each hotspot goes as far as the route that ran nearest to it, and a pinned one to its pin.
void move_hotspots(const Paths& paths, std::span<const Pin> pins, const Ragged<Vec2>& unbent,
                   Routes& routes) {
    for (Hotspot& hotspot : routes.hotspots) {
        float least = std::numeric_limits<float>::max();
        for (const Index rider : paths.guides) {
            const Index k = paths.point_at(rider, hotspot.station);
            if (k != no_index && glm::distance(unbent[rider][k], hotspot.home) < least) {
                least = glm::distance(unbent[rider][k], hotspot.home);
                hotspot.place = hotspot.home + routes.points[rider][k] - unbent[rider][k];
            }
        }
        for (const Pin& pin : pins)
            hotspot.place = pin.from == hotspot.home ? pin.to : hotspot.place;
    }
}

/// The clock slows between two stations by as much as any route has grown there.
void allow_for_detours(const Paths& paths, const Ragged<Vec2>& unbent, const Ragged<Vec2>& bent,
                       std::vector<float>& times) {
    std::vector<float> growths(times.size(), 1);
    for (const Index rider : paths.guides) {
        for (std::size_t k = 1; k < bent[rider].size(); ++k) {
            const std::size_t station = paths.riders[rider].first_station + k - 1;
            const float usual = std::max(glm::distance(unbent[rider][k - 1], unbent[rider][k]),
                                         paths.stations[station] - paths.stations[station - 1]);
            growths[station] =
                std::max(growths[station], glm::distance(bent[rider][k - 1], bent[rider][k]) / usual);
        }
    }
    for (std::size_t station = 1; station < times.size(); ++station)
        times[station] =
            times[station - 1] + growths[station] * (paths.times[station] - paths.times[station - 1]);
}

} // namespace

std::vector<Move> parse_moves(std::string_view text) {
    std::vector<Move> moves;
    for (const std::string& item : split_list(text)) {
        const auto n = parse_numbers<double, 4>(item, ':');
        if (!n || !is_usable({(*n)[0], (*n)[1]}) || !is_usable({(*n)[2], (*n)[3]}))
            throw UsageError("⟦moves⟧ takes X0:Y0:X1:Y1,..., not " + in_quotes(item));
        moves.push_back({{(*n)[0], (*n)[1]}, {(*n)[2], (*n)[3]}});
    }
    return moves;
}

std::string moves_text(std::span<const Move> moves) {
    std::vector<std::string> items;
    for (const auto& [from, to] : moves)
        items.push_back(fmt::format("{:.9g}:{:.9g}:{:.9g}:{:.9g}", from.x, from.y, to.x, to.y));
    return join_list(items);
}

const Hotspot* hotspot_near(std::span<const Hotspot> hotspots, Vec2 place) {
    const auto away = [place](const Hotspot& hotspot) { return glm::distance(hotspot.home, place); };
    const auto nearest = std::ranges::min_element(hotspots, {}, away);
    return nearest != hotspots.end() && away(*nearest) <= 1.0F / 40 ? &*nearest : nullptr;
}

std::vector<std::vector<Pin>> pins_of(std::span<const Move> moves, std::span<const Paths> paths,
                                      std::span<const Routes> routes, const Projection& projection,
                                      std::vector<std::string>& warnings) {
    std::vector<std::vector<Pin>> pins(paths.size());
    for (const Move& move : moves) {
        const std::optional<Grip> grip = nearest_grip(paths, routes, projection.to_scene(move.from));
        const Vec2 place = projection.to_scene(move.to);
        if (!grip)
            warnings.push_back(fmt::format("⟦moves⟧: there is no route near {:.6g}, {:.6g} to move",
                                           move.from.x, move.from.y));
        else if (!(glm::distance(place, grip->place) <= 3))
            throw UsageError("⟦moves⟧ takes a hotspot up to three extents away, not " +
                             moves_text({&move, 1}));
        else
            pins[grip->group].push_back({grip->station, grip->place, place});
    }
    return pins;
}

void apply_pins(const Paths& paths, std::span<const Pin> pins, Routes& routes, std::vector<float>& times) {
    constexpr float least_reach = 0.15F;
    const Ragged<Vec2> unbent = routes.points;
    bend_routes(paths, sequence(paths.riders.size()), pins, least_reach, routes.points);
    move_hotspots(paths, pins, unbent, routes);
    allow_for_detours(paths, unbent, routes.points, times);
}

} // namespace convoy::routeflow
