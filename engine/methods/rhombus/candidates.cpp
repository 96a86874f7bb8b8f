#include "methods/rhombus/candidates.hpp"

#include "core/close_pairs.hpp"
#include "core/parallel.hpp"

#include <algorithm>
#include <tuple>

namespace convoy::rhombus {
namespace {

/// Where the rim of one disk goes into, or comes out of, another.
struct Crossing {
    double bearing; ///< Rises with the angle, from -1 to 3; cheaper than the angle itself.
    bool leaves;
    Index other;
    DVec2 place;
};

double bearing_of(DVec2 v) {
    const double rise = v.y / (std::abs(v.x) + std::abs(v.y));
    return v.x >= 0 ? rise : 2 - rise;
}

/// Sweeps once around a site's rim. Wherever a disk is left just after one was entered, the disks that the
/// sweep is in form a maximal set. Returns a point in each.
std::vector<DVec2> sweep_rim(std::span<const Site> sites, Index own, std::span<const Index> neighbours,
                             double radius, bool heaviest_only) {
    const DVec2 centre = sites[own].place;
    std::vector<Crossing> crossings;
    crossings.reserve(2 * neighbours.size());
    for (const Index other : neighbours) {
        const DVec2 half = (sites[other].place - centre) / 2.0;
        const double squared = glm::dot(half, half);
        if (squared == 0 || squared >= radius * radius)
            continue;
        const DVec2 aside = DVec2(-half.y, half.x) * std::sqrt(radius * radius / squared - 1);
        crossings.push_back({bearing_of(half - aside), false, other, centre + half - aside});
        crossings.push_back({bearing_of(half + aside), true, other, centre + half + aside});
    }
    std::ranges::sort(crossings, {}, [](const Crossing& c) { return std::pair(c.bearing, c.leaves); });

    std::vector<DVec2> peaks;
    std::int64_t depth =
        0; // Less what it was where the sweep began, which does not change which is heaviest.
    std::int64_t deepest = std::numeric_limits<std::int64_t>::min();
    for (std::size_t i = 0; i < crossings.size(); ++i) {
        const Crossing& here = crossings[i];
        const Crossing& next = crossings[(i + 1) % crossings.size()];
        depth += (here.leaves ? -1 : 1) * std::int64_t{sites[here.other].weight};
        if (here.leaves || !next.leaves || (heaviest_only && depth <= deepest))
            continue;
        deepest = depth;
        if (heaviest_only)
            peaks.clear();
        peaks.push_back((here.place + next.place) / 2.0);
    }
    return peaks;
}

/// The centre is the members' mean, or `fallback` if the mean is too far from one of them.
Candidate candidate_of(std::span<const Site> sites, std::vector<Index> members, DVec2 fallback, double radius,
                       double points) {
    DVec2 sum(0);
    double weight = 0;
    for (const Index member : members) {
        sum += sites[member].place * static_cast<double>(sites[member].weight);
        weight += sites[member].weight;
    }
    const bool covers = std::ranges::all_of(
        members, [&](Index member) { return glm::distance(sites[member].place, sum / weight) <= radius; });
    const DVec2 centre = covers ? sum / weight : fallback;
    const double cost = cluster_cost(sites, members, centre, radius, points);
    return {std::move(members), centre, cost};
}

} // namespace

double cluster_cost(std::span<const Site> sites, std::span<const Index> members, DVec2 centre, double radius,
                    double points) {
    double inside = 0;
    double distances = 0;
    for (const Index member : members) {
        inside += sites[member].weight;
        distances += sites[member].weight * glm::distance(sites[member].place, centre);
    }
    return (points - inside) + 0.99 * distances / (2 * radius * inside);
}

std::vector<Candidate> find_candidates(std::span<const Site> sites, double radius, bool heaviest_only,
                                       const Progress& progress) {
    std::vector<Vec2> places;
    std::vector<std::vector<Index>> neighbours;
    double points = 0;
    for (const Site& site : sites) {
        neighbours.push_back({to_index(places.size())});
        places.emplace_back(site.place);
        points += site.weight;
    }
    for_close_pairs(places, static_cast<float>(2 * radius), [&](Index a, Index b) {
        neighbours[a].push_back(b);
        neighbours[b].push_back(a);
    });

    std::vector<std::vector<Candidate>> found(sites.size());
    parallel_for(sites.size(), 32, [&](std::size_t own) {
        progress.throw_if_cancelled();
        std::ranges::sort(neighbours[own]);
        found[own].push_back(candidate_of(sites, {to_index(own)}, sites[own].place, radius, points));
        // Sweeping slightly smaller disks leaves no doubt that a site on a rim is inside.
        for (const DVec2 peak :
             sweep_rim(sites, to_index(own), neighbours[own], radius * (1 - 1e-7), heaviest_only)) {
            std::vector<Index> members;
            std::ranges::copy_if(neighbours[own], std::back_inserter(members), [&](Index other) {
                return glm::dot(sites[other].place - peak, sites[other].place - peak) <= radius * radius;
            });
            found[own].push_back(candidate_of(sites, std::move(members), peak, radius, points));
        }
    });

    std::vector<Candidate> candidates;
    for (std::vector<Candidate>& some : found)
        std::ranges::move(some, std::back_inserter(candidates));
    const auto order = [](const Candidate& c) { return std::tie(c.sites, c.cost); };
    std::ranges::stable_sort(candidates, {}, order);
    candidates.erase(std::ranges::unique(candidates, {}, &Candidate::sites).begin(), candidates.end());
    return candidates;
}

} // namespace convoy::rhombus
