#include "methods/routeflow/bundling/routes.hpp"

#include "core/parallel.hpp"
#include "methods/routeflow/bundling/bend.hpp"
#include "methods/routeflow/bundling/forces.hpp"

namespace convoy::routeflow {
namespace {

/// Each level reaches twice as far as the one before. Where η is large, they grow only as they do at the
/// usual η: more would add more ink on the ways to a bundle than the bundle saves.
float range_of(const RouteFlowParams& params, int level) {
    constexpr float farther = 1.4F; // A round gives each path one step, where the paper takes many.
    const double usual = RouteFlowParams().eta;
    return farther *
           static_cast<float>(params.eta + std::min(params.eta, usual) * (std::ldexp(1, level) - 1));
}

/// A level has one round that gathers paths from afar, and then closes the bundles with a short, stiff
/// attraction.
struct Level {
    Reach gathering;
    Reach closing;
};

Level level_of(const RouteFlowParams& params, int level) {
    constexpr float leeway = 2.3F; // Times η. At the usual η, it is the width of an object.
    const Reach gathering{range_of(params, level), static_cast<std::size_t>(params.neighbours),
                          leeway * static_cast<float>(params.eta), 1};
    // Equation 1 stiffens as the cube of 1 / η. That must not overrule an anchor that the user has made
    // strong.
    constexpr float closing_stiffness = 120;
    constexpr float strong_anchor = 3;
    return {gathering,
            {gathering.range / 3, gathering.neighbours, gathering.leeway,
             closing_stiffness / (1 + static_cast<float>(params.beta) / strong_anchor)}};
}

/// Control points nearer than this attract as one. They are too near to have empty ground between them.
float clump_width(const Reach& reach) {
    return std::min(0.4F * reach.range, reach.leeway);
}

Tethers tethers_of(const RouteFlowParams& params) {
    return {static_cast<float>(params.alpha), static_cast<float>(params.beta)};
}

/// The guides of a group, under the forces.
class Bundler {
public:
    Bundler(const Paths& paths, const Ground& ground, const RouteFlowParams& params, Ragged<Vec2>& routes)
        : paths_(paths), ground_(ground), params_(params), routes_(routes),
          crossings_(guide_crossings(paths, paths.points)), clumps_(paths.stations.size()),
          guide_of_(paths.riders.size(), no_index) {
        Tethers tethers = tethers_of(params);
        std::vector<float> sweeps;
        for (const Index rider : paths.guides) {
            paths.sweeps_of(rider, sweeps);
            guide_of_[rider] = sweeps_.add(sweeps);
            tethers.rest_shape(sweeps, paths.points[rider], routes[rider]);
            rests_.add(routes[rider]);
        }
        pulls_ = Ragged<Pull>::like(rests_);
    }

    void apply_forces(const Reach& reach) {
        in_blocks(clumps_.size(), [&](std::size_t first, std::size_t end) {
            std::vector<Pull> clump_pulls;
            for (std::size_t station = first; station < end; ++station) {
                gather(station, clump_width(reach));
                clump_pulls.clear();
                for (const Clump& clump : clumps_[station].all())
                    clump_pulls.push_back(
                        attraction(clumps_[station], clump.place, clump.heading, 0, reach, ground_));
                for (const Crossing& crossing : crossings_[station])
                    pulls_[guide_of_[crossing.rider]][crossing.point] = clump_pulls[crossing.clump];
            }
        });
        in_blocks(paths_.guides.size(), [&](std::size_t first, std::size_t end) {
            Tethers tethers = tethers_of(params_);
            for (std::size_t g = first; g < end; ++g)
                tethers.balance(sweeps_[g], paths_.points[paths_.guides[g]], rests_[g], pulls_[g],
                                routes_[paths_.guides[g]]);
        });
    }

    /// Takes the hotspots found so far back to their places, with the routes around them, and gathers the
    /// clumps anew.
    void restore_hotspots(const Reach& reach) {
        constexpr float least_reach = 0.06F; // A few stations.
        std::vector<Pin> pins;
        for (const auto& [hotspot, riders] : junctions_) {
            Vec2 drifted(0);
            for (const Index rider : riders)
                drifted += routes_[rider][paths_.point_at(rider, hotspot.station)];
            pins.push_back({hotspot.station, drifted / static_cast<float>(riders.size()), hotspot.place});
        }
        bend_routes(paths_, paths_.guides, pins, least_reach, routes_);
        for (std::size_t station = 0; station < clumps_.size(); ++station)
            gather(station, clump_width(reach));
    }

    void add_hotspots() { add_junctions(paths_, routes_, crossings_, junctions_); }

    /// Takes the riders that are no guides to the bundles that the guides have made.
    void lead_followers(std::span<const Reach> rounds, const Progress& progress) {
        in_blocks(routes_.size(), [&](std::size_t first, std::size_t end) {
            Tethers tethers = tethers_of(params_);
            std::vector<float> sweeps;
            Polyline rest;
            std::vector<Pull> pulls;
            for (std::size_t rider = first; rider < end; ++rider) {
                if (guide_of_[rider] != no_index)
                    continue;
                progress.throw_if_cancelled();
                const std::span<const Vec2> track = paths_.points[rider];
                const std::span<Vec2> route = routes_[rider];
                paths_.sweeps_of(rider, sweeps);
                tethers.rest_shape(sweeps, track, route);
                rest.assign(route.begin(), route.end());
                pulls.resize(route.size());
                for (const Reach& reach : rounds) {
                    for (std::size_t k = 1; k + 1 < route.size(); ++k)
                        pulls[k] = attraction(clumps_[paths_.riders[rider].first_station + k - 1], route[k],
                                              heading_at(track, k), 1, reach, ground_);
                    tethers.balance(sweeps, track, rest, pulls, route);
                }
            }
        });
    }

    [[nodiscard]] std::vector<Hotspot> hotspots() const { return hotspots_of(junctions_, paths_, routes_); }

private:
    /// Calls work(first, end) on all threads, for blocks that cover the numbers below `count`.
    template <class Work>
    void in_blocks(std::size_t count, const Work& work) const {
        constexpr std::size_t points_a_block = 1500;
        const std::size_t blocks = std::min(routes_.values().size() / points_a_block + 1, count);
        parallel_for(blocks, 1, [&](std::size_t b) { work(b * count / blocks, (b + 1) * count / blocks); });
    }

    void gather(std::size_t station, float width) {
        for (Crossing& crossing : crossings_[station])
            crossing.place = routes_[crossing.rider][crossing.point];
        clumps_[station].gather(crossings_[station], width);
    }

    const Paths& paths_;
    const Ground& ground_;
    const RouteFlowParams& params_;
    Ragged<Vec2>& routes_;
    Ragged<Crossing> crossings_; ///< For each station. They keep the headings of the tracks.
    std::vector<Clumps> clumps_;
    std::vector<Index> guide_of_; ///< For each rider, its row in the three below.
    Ragged<float> sweeps_;
    Ragged<Vec2> rests_;
    Ragged<Pull> pulls_;
    std::vector<Junction> junctions_;
};

} // namespace

Ragged<Crossing> guide_crossings(const Paths& paths, const Ragged<Vec2>& routes) {
    Ragged<Crossing> crossings;
    std::vector<Crossing> row;
    for (std::size_t station = 0; station < paths.stations.size(); ++station) {
        row.clear();
        for (const Index rider : paths.guides)
            if (const Index k = paths.point_at(rider, station); k != no_index)
                row.push_back({routes[rider][k], heading_at(routes[rider], k), rider, k});
        crossings.add(row);
    }
    return crossings;
}

Routes bundle_paths(const Paths& paths, const Ground& ground, const RouteFlowParams& params,
                    const Progress& progress) {
    Routes routes{paths.points, {}};
    Bundler bundler(paths, ground, params, routes.points);
    Level level{};
    for (int number = 0; number < params.levels; ++number) {
        progress.throw_if_cancelled();
        level = level_of(params, number);
        bundler.apply_forces(level.gathering);
        bundler.apply_forces(level.closing);
        bundler.restore_hotspots(level.gathering);
        bundler.add_hotspots();
    }
    constexpr int last_closings = 3; // After which a bundle is under a pixel wide.
    for (int round = 0; round < last_closings; ++round)
        bundler.apply_forces(level.closing);
    bundler.restore_hotspots(level.gathering);
    bundler.lead_followers(std::array{level.gathering, level.closing, level.closing}, progress);
    routes.hotspots = bundler.hotspots();
    return routes;
}

} // namespace convoy::routeflow
