#include "methods/routeflow/layout/moves.hpp"

#include "core/text.hpp"
#include "data/checks.hpp"

#include <fmt/format.h>

#include <queue>
#include <utility>

namespace convoy::routeflow {
namespace {

/// From one stop to every other, along legs in either direction.
std::vector<float> distances_from(const Network& network, Index origin) {
    const std::span<const Index> stops = network.itineraries.values();
    std::vector<float> distances(network.stops.size(), std::numeric_limits<float>::max());
    std::priority_queue<std::pair<float, Index>>
        open; // Distances are negated, so that the least comes first.
    open.emplace(distances[origin] = 0, origin);
    while (!open.empty()) {
        const auto [negated, stop] = open.top();
        open.pop();
        for (const Index visit :
             -negated > distances[stop] ? std::span<const Index>() : network.visits[stop]) {
            for (const Index beside : {visit - 1, visit + 1}) {
                if (beside >= stops.size() || network.rider_of[beside] != network.rider_of[visit])
                    continue;
                const Index next = stops[beside];
                const float distance =
                    distances[stop] + glm::distance(network.stops[stop].place, network.stops[next].place);
                if (distance < distances[next])
                    open.emplace(-(distances[next] = distance), next);
            }
        }
    }
    return distances;
}

/// Between a rider's end and the first stop that it shares, its shift grows from nothing to that stop's.
void ease_feeder(const Network& network, std::span<const Index> stops, std::vector<Vec2>& shifts) {
    std::vector<float> along{0};
    while (along.size() < stops.size() && network.visits[stops[along.size() - 1]].size() == 1)
        along.push_back(along.back() + glm::distance(network.stops[stops[along.size() - 1]].place,
                                                     network.stops[stops[along.size()]].place));
    const Vec2 joined = along.size() < stops.size() ? shifts[stops[along.size() - 1]] : Vec2(0);
    for (std::size_t k = 0; k + 1 < along.size(); ++k)
        shifts[stops[k]] = joined * (along[k] / std::max(along.back(), 1e-9F));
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

void bend_routes(Network& network, std::span<const Pin> pins) {
    std::vector<std::vector<float>> distances;
    for (const Pin& pin : pins)
        distances.push_back(distances_from(network, pin.stop));
    std::vector<Vec2> shifts(network.stops.size(), Vec2(0));
    for (std::size_t p = 0; p < pins.size(); ++p) {
        const Vec2 shift = pins[p].place - network.stops[pins[p].stop].place;
        // The slope of a smoothstep is at most 1.5, so no route is bent by much more than 30 degrees.
        const float reach = std::max(2.5F * glm::length(shift), 0.15F);
        for (std::size_t stop = 0; stop < shifts.size(); ++stop) {
            float weight = smoothstep(1 - distances[p][stop] / reach);
            for (std::size_t other = 0; other < pins.size() && weight > 0;
                 ++other) // They stay where they are put.
                if (other != p)
                    weight *= smoothstep(distances[other][stop] /
                                         std::clamp(distances[other][pins[p].stop], 1e-9F, reach));
            shifts[stop] += shift * weight;
        }
    }
    for (std::size_t rider = 0; rider < network.itineraries.size(); ++rider) {
        const std::span<const Index> stops = std::as_const(network).itineraries[rider];
        ease_feeder(network, stops, shifts);
        ease_feeder(network, std::vector(stops.rbegin(), stops.rend()), shifts);
    }
    for (std::size_t stop = 0; stop < shifts.size(); ++stop)
        network.stops[stop].place += shifts[stop];
}

} // namespace convoy::routeflow
