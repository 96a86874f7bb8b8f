#include "methods/routeflow/bundling/hotspots.hpp"

namespace convoy::routeflow {
namespace {

// Branches count if they are this far apart, this far from the junction: at an angle of about 30 degrees.
constexpr float branch_gap = 0.055F;
constexpr float branch_length = 0.1F;

/// Along one bundle, junctions of one kind that are nearer than this are one.
constexpr float junction_length = 0.07F;

// The least share of its group that each branch holds. Forks under the first come and go with every nudge.
constexpr float minor_share = 1.0F / 14;
constexpr float major_share = 1.0F / 10;

/// How a bundle's riders lie, a branch's length before or after a station.
struct Fork {
    float spread = 0; ///< The sum of the distances between them, paired off from the outside in.
    float branch = 0; ///< How many of those pairs are on different branches.
    Junction junction{};
};

/// `asides` say where each rider lies across the way.
Fork fork_of(std::span<float> asides) {
    std::ranges::sort(asides);
    Fork fork;
    for (std::size_t i = 0; i < asides.size() / 2; ++i) {
        const float apart = asides[asides.size() - 1 - i] - asides[i];
        fork.spread += apart;
        fork.branch += apart >= branch_gap ? 1.0F : 0.0F;
    }
    return fork;
}

/// Appends the forks of the bundles at one station whose branches each have `fewest` riders or more.
void find_forks(const Paths& paths, const Ragged<Vec2>& routes, std::span<const Crossing> crossings,
                Index station, float fewest, std::vector<Fork>& forks) {
    std::vector<Index> clump_of(crossings.size());
    std::ranges::transform(crossings, clump_of.begin(), &Crossing::clump);
    const Ragged<Index> bundles = Ragged<Index>::buckets(clump_of, crossings.size());
    Polyline far_places;
    std::vector<float> asides;
    for (const HotspotKind kind : {HotspotKind::converging, HotspotKind::diverging}) {
        const float far_sweep =
            paths.stations[station] + (kind == HotspotKind::diverging ? branch_length : -branch_length);
        const auto far = static_cast<std::size_t>(std::ranges::lower_bound(paths.stations, far_sweep) -
                                                  paths.stations.begin());
        if (far == 0 || far == paths.stations.size())
            continue;
        const float u =
            (far_sweep - paths.stations[far - 1]) / (paths.stations[far] - paths.stations[far - 1]);
        for (std::size_t b = 0; b < bundles.size(); ++b) {
            if (static_cast<float>(bundles[b].size()) < 2 * fewest)
                continue;
            far_places.clear();
            Vec2 place(0);
            for (const Index i : bundles[b]) {
                const Index rider = crossings[i].rider;
                place += crossings[i].place / static_cast<float>(bundles[b].size());
                if (const Index k = paths.point_at(rider, far); k != no_index)
                    far_places.push_back(glm::mix(routes[rider][k - 1], routes[rider][k], u));
            }
            Vec2 way(0);
            for (const Vec2 far_place : far_places)
                way += far_place - place;
            const Vec2 across = perpendicular(direction(way));
            asides.clear();
            for (const Vec2 far_place : far_places)
                asides.push_back(glm::dot(far_place, across));
            if (Fork fork = fork_of(asides); fork.branch >= fewest) {
                fork.junction.hotspot = {place, kind, 0, false, station};
                for (const Index i : bundles[b])
                    fork.junction.riders.push_back(crossings[i].rider);
                forks.push_back(std::move(fork));
            }
        }
    }
}

} // namespace

void add_junctions(const Paths& paths, const Ragged<Vec2>& routes, const Ragged<Crossing>& crossings,
                   std::vector<Junction>& junctions) {
    const auto guides = static_cast<float>(paths.guides.size());
    std::vector<Fork> forks;
    for (Index station = 0; station < crossings.size(); ++station)
        find_forks(paths, routes, crossings[station], station, std::max(2.0F, guides * minor_share), forks);
    // The spread grows up to the last station that the branches share, so the junction is where it is
    // largest.
    std::ranges::stable_sort(forks, std::greater(), &Fork::spread);
    for (Fork& fork : forks) {
        const Hotspot& found = fork.junction.hotspot;
        auto known = std::ranges::find_if(junctions, [&](const Junction& other) {
            const float along =
                std::abs(paths.stations[other.hotspot.station] - paths.stations[found.station]);
            return other.hotspot.kind == found.kind && along < junction_length &&
                   glm::distance(other.hotspot.place, found.place) < along + branch_gap / 2;
        });
        if (known == junctions.end())
            known = junctions.insert(known, std::move(fork.junction));
        known->hotspot.major = known->hotspot.major || fork.branch >= std::max(3.0F, guides * major_share);
    }
}

std::vector<Hotspot> hotspots_of(std::span<const Junction> junctions, const Paths& paths,
                                 const Ragged<Vec2>& routes) {
    constexpr float through = 0.01F; // How near a route must come.
    std::vector<Hotspot> hotspots;
    for (const Junction& junction : junctions) {
        Hotspot& hotspot = hotspots.emplace_back(junction.hotspot);
        for (std::size_t rider = 0; rider < routes.size(); ++rider)
            if (const Index k = paths.point_at(rider, hotspot.station); k != no_index)
                hotspot.objects += glm::distance(routes[rider][k], hotspot.place) <= through ? 1U : 0U;
    }
    std::erase_if(hotspots, [](const Hotspot& hotspot) { return hotspot.objects == 0; });
    return hotspots;
}

} // namespace convoy::routeflow
