#include "methods/routeflow/motion/baselines.hpp"

#include "core/random.hpp"
#include "methods/routeflow/grouping/clustering.hpp"
#include "scene/spline_fit.hpp"

#include <glm/vec4.hpp>

#include <algorithm>

namespace convoy::routeflow {
namespace {

/// A start and an end.
using Trip = glm::dvec4;

/// Lloyd's k-means, adding a centre as k-means++ does until trips are close to theirs. Returns the members of
/// each cluster, the largest first.
Ragged<Index> cluster_trips(std::span<const Trip> trips, std::size_t count, std::uint32_t seed,
                            const Progress& progress) {
    const double close_enough =
        count > 0 ? 0 : 0.18; // The root mean square distance, over start and end together.
    constexpr int lloyd_rounds = 12;
    Random random(seed);
    std::vector<Trip> centres{trips[random.below(trips.size())]};
    std::vector<Index> cluster_of(trips.size());
    std::vector<double> misfit(trips.size()); // Squared distances, summed from the first trip on.
    std::vector<double> sizes;
    while (true) {
        for (int iteration = 0; iteration < lloyd_rounds; ++iteration) {
            progress.throw_if_cancelled();
            std::vector<Trip> sums(centres.size(), Trip(0));
            sizes.assign(centres.size(), 0);
            for (std::size_t i = 0; i < trips.size(); ++i) {
                const auto away = [&](const Trip& centre) {
                    return glm::dot(centre - trips[i], centre - trips[i]);
                };
                const auto nearest = std::ranges::min_element(centres, {}, away);
                cluster_of[i] = static_cast<Index>(nearest - centres.begin());
                misfit[i] = away(*nearest) + (i > 0 ? misfit[i - 1] : 0);
                sums[cluster_of[i]] += trips[i];
                ++sizes[cluster_of[i]];
            }
            for (std::size_t c = 0; c < centres.size(); ++c)
                centres[c] = sizes[c] > 0 ? sums[c] / sizes[c] : centres[c];
        }
        if (centres.size() == (count > 0 ? count : most_groups) ||
            misfit.back() <= close_enough * close_enough * static_cast<double>(trips.size()))
            break;
        const auto drawn = std::ranges::lower_bound(misfit, random.uniform(0, misfit.back()));
        centres.push_back(trips[static_cast<std::size_t>(drawn - misfit.begin())]);
    }

    const Ragged<Index> members = Ragged<Index>::buckets(cluster_of, centres.size());
    std::vector<Index> order = sequence(centres.size());
    std::ranges::stable_sort(order, std::greater(), [&](Index c) { return sizes[c]; });
    Ragged<Index> clusters;
    for (const Index c : order)
        if (sizes[c] > 0)
            clusters.add(members[c]);
    return clusters;
}

} // namespace

Ragged<Index> cluster_by_ends(const Prepared& prepared, std::size_t count, std::uint32_t seed,
                              const Progress& progress) {
    if (prepared.movers.empty())
        return {};
    std::vector<Trip> trips;
    for (const Index object : prepared.movers)
        trips.emplace_back(DVec2(prepared.tracks[object].front()), DVec2(prepared.tracks[object].back()));
    Ragged<Index> clusters = cluster_trips(trips, count, seed, progress);
    for (std::size_t c = 0; c < clusters.size(); ++c)
        for (Index& member : clusters[c])
            member = prepared.movers[member];
    return clusters;
}

Turn baseline_turn(const Prepared& prepared, std::span<const Index> objects, bool straight,
                   const Progress& progress) {
    Turn turn;
    double length = 0;
    for (const Index object : objects) {
        const std::span<const Vec2> track = prepared.tracks[object];
        const std::array ends{track.front(), track.back()};
        length += path_length(turn.routes[turn.routes.add(straight ? ends : track)]);
    }
    // A track of the mean length cruises at the normal speed.
    const float taken =
        std::max(1.25F * static_cast<float>(length) / static_cast<float>(objects.size()), 0.2F);
    turn.span = turn.busy = {0, taken};
    for (std::size_t i = 0; i < objects.size(); ++i) {
        progress.throw_if_cancelled();
        turn.splines.add(spline_along(turn.routes[i], 0, taken));
    }
    return turn;
}

} // namespace convoy::routeflow
