#include "methods/routeflow/layout/seating.hpp"

#include "methods/routeflow/layout/seats.hpp"

namespace convoy::routeflow {
namespace {

/// A rider at one of its stops.
struct Call {
    Index point; ///< Which control point that is.
    Vec2 offset;
};

/// A seat at the back of a pack can be behind the start, and one at its front past the end. This drops the
/// calls next to `calls.front()` that would have the rider double back.
void skip_reversals(std::vector<Call>& calls, std::span<const Vec2> route) {
    constexpr float straight_enough = 0.7F; // The cosine of a turn.
    const auto place = [&](std::size_t i) { return route[calls[i].point] + calls[i].offset; };
    for (int tries = 0; tries < 4 && calls.size() > 3; ++tries) {
        const Vec2 way = direction(route[calls[1].point] - route[calls[0].point]);
        if (glm::dot(direction(place(1) - place(0)), way) >= straight_enough)
            break;
        calls.erase(calls.begin() + 1);
    }
}

} // namespace

Seating seat_in_packs(const Paths& paths, const Ragged<Vec2>& routes, std::span<const float> radii,
                      const Progress& progress) {
    const Network network = build_network(paths, routes, radii, progress);
    const Seats seats = assign_seats(network, progress);
    Seating seating{Ragged<Vec2>::like(routes, Vec2(0)), {}};
    std::vector<Call> calls;
    std::vector<float> sweeps;
    for (Index rider = 0; rider < routes.size(); ++rider) {
        const std::span<const Vec2> route = routes[rider];
        const Index last = to_index(route.size() - 1);
        calls.assign(1, {0, Vec2(0)});
        for (Index visit = network.itineraries.starts()[rider] + 1;
             visit + 1 < network.itineraries.starts()[rider + 1]; ++visit) {
            const Stop& stop = network.stops[network.itineraries.values()[visit]];
            const Index point = paths.point_at(rider, stop.station);
            calls.push_back({point, stop.place + seats[visit] - route[point]});
        }
        calls.push_back({last, Vec2(0)});
        for (int end = 0; end < 2; ++end) {
            skip_reversals(calls, route);
            std::ranges::reverse(calls);
        }

        paths.sweeps_of(rider, sweeps);
        for (std::size_t i = 0; i + 1 < calls.size(); ++i) {
            const auto& [from, to] = std::tie(calls[i], calls[i + 1]);
            for (Index k = from.point + 1; k <= std::min(to.point, last - 1); ++k)
                seating.offsets[rider][k] =
                    glm::mix(from.offset, to.offset,
                             (sweeps[k] - sweeps[from.point]) / (sweeps[to.point] - sweeps[from.point]));
        }
        seating.tickets.push_back(calls.size() > 2 ? Ticket{calls[1].point, calls[calls.size() - 2].point}
                                                   : Ticket{0, last});
    }
    return seating;
}

} // namespace convoy::routeflow
