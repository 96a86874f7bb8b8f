#include "methods/routeflow/layout/hotspots.hpp"

#include <algorithm>

namespace convoy::routeflow {
namespace {

/// The two largest packs that arrive at a stop, or that leave it.
struct Largest {
    Index first = 0;
    Index second = 0;

    void add(Index riders) {
        second = std::max(second, std::min(first, riders));
        first = std::max(first, riders);
    }
};

} // namespace

std::vector<Hotspot> find_hotspots(std::span<const Network> networks) {
    std::vector<Hotspot> hotspots;
    for (Index group = 0; group < networks.size(); ++group) {
        const Network& network = networks[group];
        std::vector<Largest> arriving(network.stops.size());
        std::vector<Largest> leaving(network.stops.size());
        for (const Leg& leg : network.legs) {
            arriving[leg.to].add(leg.riders);
            leaving[leg.from].add(leg.riders);
        }
        const float major = std::max(3.0F, static_cast<float>(network.objects.size()) / 8);
        for (Index stop = 0; stop < network.stops.size(); ++stop) {
            const auto consider = [&](Largest packs, HotspotKind kind) {
                if (packs.second >= 2)
                    hotspots.push_back({network.stops[stop].place, kind,
                                        to_index(network.visits[stop].size()),
                                        static_cast<float>(packs.second) >= major, group, stop});
            };
            consider(arriving[stop], HotspotKind::converging);
            consider(leaving[stop], HotspotKind::diverging);
        }
    }
    std::ranges::stable_sort(hotspots, std::greater(),
                             [](const Hotspot& h) { return std::pair(h.major, h.objects); });
    return hotspots;
}

} // namespace convoy::routeflow
