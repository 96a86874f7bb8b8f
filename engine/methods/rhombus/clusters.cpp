#include "methods/rhombus/clusters.hpp"

#include <algorithm>
#include <numbers>
#include <queue>
#include <tuple>

namespace convoy::rhombus {
namespace {

struct Sites {
    std::vector<Site> all;
    std::vector<Index> of; ///< For each point.
};

/// Points that `snap` takes to one place become one site there.
template <class Snap>
Sites gather_sites(std::span<const Vec2> points, const Snap& snap) {
    std::vector<std::tuple<double, double, Index>> sorted;
    sorted.reserve(points.size());
    for (Index i = 0; i < points.size(); ++i) {
        const DVec2 place = snap(DVec2(points[i]));
        sorted.emplace_back(place.x, place.y, i);
    }
    std::ranges::sort(sorted);
    Sites sites{{}, std::vector<Index>(points.size())};
    for (const auto& [x, y, point] : sorted) {
        if (sites.all.empty() || sites.all.back().place != DVec2(x, y))
            sites.all.push_back({{x, y}, 0});
        ++sites.all.back().weight;
        sites.of[point] = to_index(sites.all.size() - 1);
    }
    return sites;
}

Sites snap_to_grid(std::span<const Vec2> points, double cell) {
    return gather_sites(points, [cell](DVec2 place) { return (glm::floor(place / cell) + 0.5) * cell; });
}

/// Finding all maximal sets takes about the cube of the number of points within a diameter of each other.
bool is_crowded(std::span<const Vec2> points, double radius) {
    double work = 0;
    for (const Site& cell : snap_to_grid(points, 2 * radius).all)
        work += std::pow(cell.weight, 3);
    return work > 5e5;
}

/// Equation 4.1: takes the candidate of least cost for each point that it newly covers, until all are
/// covered. Returns each site's candidate.
std::vector<Index> cover(std::span<const Site> sites, std::span<const Candidate> candidates) {
    std::vector<Index> chosen(sites.size(), no_index);
    const auto price = [&](Index c) {
        double fresh = 0;
        for (const Index site : candidates[c].sites)
            fresh += chosen[site] == no_index ? sites[site].weight : 0;
        return fresh > 0 ? candidates[c].cost / fresh : std::numeric_limits<double>::infinity();
    };
    // Prices only rise, so one that still holds when it comes up is the lowest.
    using Offer = std::pair<double, Index>;
    std::priority_queue<Offer, std::vector<Offer>, std::greater<>> offers;
    for (Index c = 0; c < candidates.size(); ++c)
        offers.emplace(price(c), c);
    while (!offers.empty()) {
        const auto [asked, c] = offers.top();
        offers.pop();
        const double now = price(c);
        if (now == asked) {
            for (const Index site : candidates[c].sites)
                chosen[site] = chosen[site] == no_index ? c : chosen[site];
        } else if (std::isfinite(now)) {
            offers.emplace(now, c);
        }
    }
    return chosen;
}

} // namespace

Clusters find_clusters(std::span<const Vec2> points, double radius, const Progress& progress) {
    radius *= 1 - 1e-4; // Leaves room for rounding the centres to floats.
    const bool crowded = is_crowded(points, radius);
    const double cell = radius / 4;
    const Sites sites =
        crowded ? snap_to_grid(points, cell) : gather_sites(points, [](DVec2 place) { return place; });
    const double reach = crowded ? radius - cell / std::numbers::sqrt2 : radius;
    const std::vector<Candidate> candidates = find_candidates(sites.all, reach, crowded, progress);
    const std::vector<Index> chosen = cover(sites.all, candidates);

    std::vector<Index> candidate_of(points.size());
    std::ranges::transform(sites.of, candidate_of.begin(), [&](Index site) { return chosen[site]; });
    const Ragged<Index> members = Ragged<Index>::buckets(candidate_of, candidates.size());
    Clusters clusters{{}, std::vector<Index>(points.size())};
    for (std::size_t c = 0; c < candidates.size(); ++c) {
        if (members[c].empty())
            continue;
        // Earlier clusters may have taken some of its points, so its centre is found anew.
        DVec2 mean(0);
        for (const Index point : members[c]) {
            mean += DVec2(points[point]) / static_cast<double>(members[c].size());
            clusters.of[point] = to_index(clusters.centres.size());
        }
        const bool covers = std::ranges::all_of(
            members[c], [&](Index point) { return glm::distance(DVec2(points[point]), mean) <= radius; });
        clusters.centres.emplace_back(covers ? mean : candidates[c].centre);
    }
    return clusters;
}

} // namespace convoy::rhombus
