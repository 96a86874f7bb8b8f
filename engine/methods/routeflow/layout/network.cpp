#include "methods/routeflow/layout/network.hpp"

#include "methods/routeflow/layout/packs.hpp"

#include <algorithm>

namespace convoy::routeflow {
namespace {

/// The stations at which seats are given out. More would only have riders shuffle more often.
std::vector<Index> seating_stations(const Paths& paths) {
    constexpr float spacing = 0.035F;
    std::vector<Index> stations;
    for (Index s = 1; s < paths.stations.size(); ++s)
        if (std::floor(paths.stations[s] / spacing) > std::floor(paths.stations[s - 1] / spacing))
            stations.push_back(s);
    return stations;
}

/// Makes a stop of each pack, in the middle of its riders, and of each rider's start and end.
void place_stops(Network& network, const Paths& paths, std::span<const Index> stations,
                 const Ragged<Passage>& passages, std::span<const Index> leaders) {
    const Ragged<Index> packs = Ragged<Index>::buckets(leaders, leaders.size());
    std::vector<Index> stop_of(leaders.size(), no_index);
    for (std::size_t leader = 0; leader < packs.size(); ++leader) {
        if (packs[leader].empty())
            continue;
        Vec2 sum(0);
        for (const Index passage : packs[leader])
            sum += passages.values()[passage].place;
        const Index station = stations[passages.values()[leader].station];
        stop_of[leader] = to_index(network.stops.size());
        network.stops.push_back(
            {sum / static_cast<float>(packs[leader].size()), paths.stations[station], station});
    }
    std::vector<Index> itinerary;
    for (std::size_t rider = 0; rider < passages.size(); ++rider) {
        itinerary.assign(1, to_index(network.stops.size()));
        for (Index i = passages.starts()[rider]; i < passages.starts()[rider + 1]; ++i)
            itinerary.push_back(stop_of[leaders[i]]);
        itinerary.push_back(itinerary.front() + 1);
        network.stops.push_back({paths.points[rider].front(), paths.riders[rider].sweeps.start});
        network.stops.push_back({paths.points[rider].back(), paths.riders[rider].sweeps.end});
        network.itineraries.add(itinerary);
    }
}

/// Lets riders board and leave on a slant: drops the stops that they could reach only by going sideways.
void trim_feeders(Network& network) {
    constexpr float steepest = 2; // Distance gone over distance swept: a slant of 60 degrees.
    const auto steep = [&](Index end, Index stop) {
        const Stop& a = network.stops[end];
        const Stop& b = network.stops[stop];
        return glm::distance(a.place, b.place) > steepest * std::abs(a.sweep - b.sweep);
    };
    Ragged<Index> trimmed;
    std::vector<Index> itinerary;
    for (std::size_t rider = 0; rider < network.itineraries.size(); ++rider) {
        const std::span<const Index> stops = network.itineraries[rider];
        std::span<const Index> kept = stops.subspan(1, stops.size() - 2);
        while (!kept.empty() && steep(stops.front(), kept.front()))
            kept = kept.subspan(1);
        while (!kept.empty() && steep(stops.back(), kept.back()))
            kept = kept.first(kept.size() - 1);
        itinerary.assign(1, stops.front());
        itinerary.insert(itinerary.end(), kept.begin(), kept.end());
        itinerary.push_back(stops.back());
        trimmed.add(itinerary);
    }
    network.itineraries = std::move(trimmed);
}

/// Numbers the stops in use by their sweep, and lists their visits.
void index_stops(Network& network) {
    std::vector<bool> used(network.stops.size());
    for (const Index stop : network.itineraries.values())
        used[stop] = true;
    std::vector<Index> order = sequence(used.size());
    std::erase_if(order, [&](Index stop) { return !used[stop]; });
    std::ranges::stable_sort(order, {}, [&](Index stop) { return network.stops[stop].sweep; });
    std::vector<Index> number_of(network.stops.size());
    std::vector<Stop> sorted;
    for (const Index stop : order) {
        number_of[stop] = to_index(sorted.size());
        sorted.push_back(network.stops[stop]);
    }
    network.stops = std::move(sorted);
    for (Index rider = 0; rider < network.itineraries.size(); ++rider) {
        for (Index& stop : network.itineraries[rider]) {
            stop = number_of[stop];
            network.rider_of.push_back(rider);
        }
    }
    network.visits = Ragged<Index>::buckets(network.itineraries.values(), network.stops.size());
}

/// A pack's middle jumps aside where riders join it. This evens out how far each stop is off its riders'
/// routes, and so leaves the bends of the routes themselves alone.
void smooth_stops(Network& network, const Paths& paths, const Ragged<Vec2>& routes) {
    constexpr int passes = 5;
    const std::span<const Index> stops = network.itineraries.values();
    Polyline on_route(stops.size());
    for (std::size_t visit = 0; visit < stops.size(); ++visit)
        on_route[visit] = route_at(paths, routes, network.rider_of[visit], network.stops[stops[visit]]);
    const auto aside = [&](Index visit) { return network.stops[stops[visit]].place - on_route[visit]; };
    const auto sweep = [&](Index visit) { return network.stops[stops[visit]].sweep; };
    for (int pass = 0; pass < passes; ++pass) {
        std::vector<Stop> next = network.stops;
        for (std::size_t stop = 0; stop < next.size(); ++stop) {
            if (next[stop].station == no_index)
                continue;
            Vec2 pull(0);
            for (const Index visit : network.visits[stop]) {
                const float u = (sweep(visit) - sweep(visit - 1)) / (sweep(visit + 1) - sweep(visit - 1));
                pull += glm::mix(aside(visit - 1), aside(visit + 1), u) - aside(visit);
            }
            next[stop].place += pull / (2 * static_cast<float>(network.visits[stop].size()));
        }
        network.stops = std::move(next);
    }
}

} // namespace

Vec2 route_at(const Paths& paths, const Ragged<Vec2>& routes, Index rider, const Stop& stop) {
    return stop.station == no_index ? stop.place : routes[rider][paths.point_at(rider, stop.station)];
}

Network build_network(const Paths& paths, const Ragged<Vec2>& routes, std::span<const float> radii,
                      const Progress& progress) {
    const std::vector<Index> stations = seating_stations(paths);
    Ragged<Passage> passages;
    std::vector<Passage> row;
    for (std::size_t rider = 0; rider < routes.size(); ++rider) {
        row.clear();
        for (Index s = 0; s < stations.size(); ++s)
            if (const Index k = paths.point_at(rider, stations[s]); k != no_index)
                row.push_back({routes[rider][k], s});
        passages.add(row);
    }
    Network network;
    network.radii.assign(radii.begin(), radii.end());
    place_stops(network, paths, stations, passages, form_packs(passages, radii, progress));
    trim_feeders(network);
    index_stops(network);
    smooth_stops(network, paths, routes);
    return network;
}

} // namespace convoy::routeflow
