#include "methods/routeflow/layout/seats.hpp"

#include "core/parallel.hpp"
#include "methods/routeflow/layout/disc_packing.hpp"

#include <algorithm>

namespace convoy::routeflow {
namespace {

/// A rider's place when the scan line is at `sweep`, going by its stops from `visit` on.
Vec2 place_at(const Network& network, Index visit, float sweep) {
    const std::span<const Index> stops = network.itineraries.values();
    const Index last = network.itineraries.starts()[network.rider_of[visit] + 1] - 1;
    while (visit + 1 < last && network.stops[stops[visit + 1]].sweep < sweep)
        ++visit;
    const Stop& from = network.stops[stops[visit]];
    const Stop& to = network.stops[stops[visit + 1]];
    return from.place +
           (to.place - from.place) * std::min((sweep - from.sweep) / (to.sweep - from.sweep), 1.0F);
}

/// Where a party will be a little later.
Vec2 destination(const Network& network, std::span<const Index> visits, float sweep) {
    constexpr float look_ahead = 0.15F;
    Vec2 sum(0);
    for (const Index visit : visits)
        sum += place_at(network, visit, sweep + look_ahead);
    return sum / static_cast<float>(visits.size());
}

void seat_stop(const Network& network, Index stop, Seats& seats) {
    const std::span<const Index> stops = network.itineraries.values();
    std::vector<Index> visits(network.visits[stop].begin(), network.visits[stop].end());
    const auto next_stop = [&](Index visit) { return stops[visit + 1]; };
    std::ranges::stable_sort(visits, {}, next_stop);
    std::vector<std::span<const Index>> onward; // The visits of each party.
    for (auto first = visits.begin(); first != visits.end();) {
        const auto end = std::ranges::upper_bound(visits, next_stop(*first), {}, next_stop);
        onward.emplace_back(first, end);
        first = end;
    }
    std::ranges::stable_sort(onward, std::greater(), &std::span<const Index>::size);

    const Vec2 mainstream = destination(network, onward.front(), network.stops[stop].sweep);
    std::vector<Party> parties;
    for (const std::span<const Index> members : onward) {
        Party& party = parties.emplace_back();
        for (const Index visit : members)
            party.discs.push_back({seats[visit + 1], seat_margin * network.radii[network.rider_of[visit]]});
        if (members.size() < network.visits[next_stop(members.front())].size()) { // Others join them there.
            recentre(party.discs);
            close_ranks(party.discs);
        }
        // Parties with one destination are spread around by the golden angle.
        const float angle = 2.4F * static_cast<float>(parties.size());
        party.exit =
            direction(direction(destination(network, members, network.stops[stop].sweep) - mainstream) +
                      0.01F * Vec2(std::cos(angle), std::sin(angle)));
    }
    if (parties.size() > 1)
        dock(parties);
    for (std::size_t p = 0; p < parties.size(); ++p)
        for (std::size_t k = 0; k < onward[p].size(); ++k)
            seats[onward[p][k]] = parties[p].discs[k].centre;
}

} // namespace

Seats assign_seats(const Network& network, const Progress& progress) {
    Seats seats(network.itineraries.values().size(), Vec2(0));
    // The stops of one station have no leg between them, so they are seated side by side.
    for (Index end = to_index(network.stops.size()); end > 0;) {
        progress.throw_if_cancelled();
        std::vector<Index> shared;
        for (const float sweep = network.stops[end - 1].sweep;
             end > 0 && network.stops[end - 1].sweep == sweep; --end)
            if (network.visits[end - 1].size() > 1)
                shared.push_back(end - 1);
        parallel_for(shared.size(), 1, [&](std::size_t i) { seat_stop(network, shared[i], seats); });
    }
    return seats;
}

} // namespace convoy::routeflow
