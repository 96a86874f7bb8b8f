#include "methods/routeflow/layout/network.hpp"

#include "core/parallel.hpp"
#include "methods/routeflow/layout/packs.hpp"

#include <algorithm>

namespace convoy::routeflow {
namespace {

/// Where the scan line stops.
struct Stations {
    float first;
    float spacing;

    [[nodiscard]] float sweep(Index station) const { return first + spacing * static_cast<float>(station); }
};

Stations place_stations(std::span<const Route> routes, std::span<const Index> members) {
    float first = std::numeric_limits<float>::max();
    float last = std::numeric_limits<float>::lowest();
    for (const Index member : members) {
        first = std::min(first, routes[member].sweep.front());
        last = std::max(last, routes[member].sweep.back());
    }
    constexpr float spacing = 0.03F;
    constexpr float most_stations = 600;
    return {first, std::max(spacing, (last - first) / most_stations)};
}

/// Where a route is free of any trunk, it gets back the detail that its control points left out.
std::vector<Crossing> cross_stations(const Route& route, std::span<const Vec2> track, Stations stations) {
    const std::vector<float> along = arc_lengths(track);
    const Path coarse = make_path(track);
    PerPoint indices{};
    std::iota(indices.begin(), indices.end(), 0.0F);

    std::vector<Crossing> crossings;
    auto station =
        static_cast<Index>(std::ceil((route.sweep.front() - stations.first) / stations.spacing + 0.5F));
    for (; stations.sweep(station) < route.sweep.back() - stations.spacing / 2; ++station) {
        const float index = interpolate<float>(route.sweep, indices, stations.sweep(station));
        const Vec2 detail =
            interpolate(along, track, along.back() * index / (control_points - 1)) - coarse.at(index);
        crossings.push_back({route.path.at(index) + detail * value_at(route.freedom, index), station});
    }
    return crossings;
}

/// Makes a stop of each pack, in the middle of its riders, and of each rider's start and end.
void place_stops(Network& network, const Ragged<Crossing>& crossings, std::span<const Index> leaders,
                 Stations stations, std::span<const std::array<Stop, 2>> ends) {
    const Ragged<Index> packs = Ragged<Index>::buckets(leaders, leaders.size());
    std::vector<Index> stop_of(leaders.size(), no_index);
    for (std::size_t leader = 0; leader < packs.size(); ++leader) {
        if (packs[leader].empty())
            continue;
        DVec2 sum(0);
        for (const Index crossing : packs[leader])
            sum += DVec2(crossings.values()[crossing].place);
        stop_of[leader] = to_index(network.stops.size());
        network.stops.push_back({Vec2(sum / static_cast<double>(packs[leader].size())),
                                 stations.sweep(crossings.values()[leader].station)});
    }
    for (std::size_t rider = 0; rider < crossings.size(); ++rider) {
        std::vector<Index> itinerary{to_index(network.stops.size())};
        for (Index i = crossings.starts()[rider]; i < crossings.starts()[rider + 1]; ++i)
            itinerary.push_back(stop_of[leaders[i]]);
        itinerary.push_back(itinerary.front() + 1);
        network.stops.insert(network.stops.end(), ends[rider].begin(), ends[rider].end());
        network.itineraries.add(itinerary);
    }
}

/// Lets riders board and leave on a slant: drops the stops that they could reach only by going sideways.
void trim_feeders(Network& network) {
    constexpr float steepest = 1.9F; // Distance gone over distance swept: a slant of 58 degrees.
    const auto steep = [&](Index end, Index stop) {
        const Stop& a = network.stops[end];
        const Stop& b = network.stops[stop];
        return glm::distance(a.place, b.place) > steepest * std::abs(a.sweep - b.sweep);
    };
    Ragged<Index> trimmed;
    for (std::size_t rider = 0; rider < network.itineraries.size(); ++rider) {
        const std::span<const Index> stops = network.itineraries[rider];
        std::span<const Index> kept = stops.subspan(1, stops.size() - 2);
        while (!kept.empty() && steep(stops.front(), kept.front()))
            kept = kept.subspan(1);
        while (!kept.empty() && steep(stops.back(), kept.back()))
            kept = kept.first(kept.size() - 1);
        std::vector<Index> itinerary{stops.front()};
        itinerary.insert(itinerary.end(), kept.begin(), kept.end());
        itinerary.push_back(stops.back());
        trimmed.add(itinerary);
    }
    network.itineraries = std::move(trimmed);
}

/// Numbers the stops in use by their sweep, and lists their visits and legs.
void index_stops(Network& network) {
    std::vector<Index> order(network.itineraries.values().begin(), network.itineraries.values().end());
    std::ranges::sort(order);
    order.erase(std::ranges::unique(order).begin(), order.end());
    std::ranges::stable_sort(order, {}, [&](Index stop) { return network.stops[stop].sweep; });
    std::vector<Index> number_of(network.stops.size());
    std::vector<Stop> sorted;
    for (const Index stop : order) {
        number_of[stop] = to_index(sorted.size());
        sorted.push_back(network.stops[stop]);
    }
    network.stops = std::move(sorted);

    std::vector<std::pair<Index, Index>> steps;
    for (Index rider = 0; rider < network.itineraries.size(); ++rider) {
        Index previous = no_index;
        for (Index& stop : network.itineraries[rider]) {
            stop = number_of[stop];
            network.rider_of.push_back(rider);
            if (previous != no_index)
                steps.emplace_back(previous, stop);
            previous = stop;
        }
    }
    network.visits = Ragged<Index>::buckets(network.itineraries.values(), network.stops.size());
    std::ranges::sort(steps);
    for (const auto& [from, to] : steps) {
        if (network.legs.empty() || network.legs.back().from != from || network.legs.back().to != to)
            network.legs.push_back({from, to, 0});
        ++network.legs.back().riders;
    }
}

/// A pack's middle jumps aside where riders join it. This draws each stop near a pack towards the straight
/// way between the stops before and after it.
void smooth_stops(Network& network) {
    const std::span<const Index> stops = network.itineraries.values();
    constexpr int passes = 5;
    for (int pass = 0; pass < passes; ++pass) {
        std::vector<Stop> next = network.stops;
        for (std::size_t stop = 0; stop < next.size(); ++stop) {
            const std::span<const Index> visits = network.visits[stop];
            const Index rider = network.rider_of[visits.front()];
            if (stop == network.itineraries[rider].front() || stop == network.itineraries[rider].back())
                continue;
            const auto shared = [&](Index visit) { return network.visits[stops[visit]].size() > 1; };
            if (!shared(visits.front()) && !shared(visits.front() - 1) && !shared(visits.front() + 1))
                continue;
            Vec2 pull(0);
            for (const Index visit : visits) {
                const Stop& before = network.stops[stops[visit - 1]];
                const Stop& after = network.stops[stops[visit + 1]];
                const float u = (next[stop].sweep - before.sweep) / (after.sweep - before.sweep);
                pull += before.place + (after.place - before.place) * u - next[stop].place;
            }
            next[stop].place += pull / (2 * static_cast<float>(visits.size()));
        }
        network.stops = std::move(next);
    }
}

} // namespace

std::vector<Network> build_networks(const Prepared& prepared, std::span<const Route> routes,
                                    std::span<const float> radii, const Progress& progress) {
    std::vector<Index> group_of(routes.size());
    std::ranges::transform(routes, group_of.begin(), &Route::group);
    const Ragged<Index> members =
        Ragged<Index>::buckets(group_of, routes.empty() ? 0 : std::ranges::max(group_of) + 1);

    std::vector<Network> networks(members.size());
    parallel_for(networks.size(), 1, [&](std::size_t group) {
        Network& network = networks[group];
        const Stations stations = place_stations(routes, members[group]);
        Ragged<Crossing> crossings;
        std::vector<std::array<Stop, 2>> ends;
        for (const Index member : members[group]) {
            const Index object = prepared.movers[member];
            const std::span<const Vec2> track = prepared.tracks[object];
            network.objects.push_back(object);
            network.radii.push_back(radii[object]);
            crossings.add(cross_stations(routes[member], track, stations));
            ends.push_back({{{track.front(), routes[member].sweep.front()},
                             {track.back(), routes[member].sweep.back()}}});
        }
        place_stops(network, crossings, form_packs(crossings, network.radii, progress), stations, ends);
        trim_feeders(network);
        index_stops(network);
        smooth_stops(network);
    });
    return networks;
}

} // namespace convoy::routeflow
