#include "methods/routeflow/layout/lanes.hpp"

#include "core/parallel.hpp"
#include "methods/routeflow/bundling/chain.hpp"
#include "methods/routeflow/bundling/routes.hpp"
#include "methods/routeflow/layout/network.hpp"

namespace convoy::routeflow {
namespace {

constexpr float widest_river = 0.09F;

/// The most tracks that pass a station near each other and the same way.
float largest_crowd(const Paths& paths) {
    constexpr std::size_t probes = 16;
    constexpr float reach =
        0.12F; // Tracks half this far apart count about half, as they may end in one bundle.
    const Ragged<Crossing> crossings = guide_crossings(paths, paths.points);
    float largest = 1;
    for (std::size_t station = 0; station < crossings.size(); station += 2) {
        for (const Index probe : even_sample(crossings[station].size(), probes)) {
            const Crossing& own = crossings[station][probe];
            float crowd = 0;
            for (const Crossing& other : crossings[station])
                crowd += std::max(1 - length2(other.place - own.place) / (reach * reach), 0.0F) *
                         std::max(glm::dot(other.heading, own.heading), 0.0F);
            largest = std::max(largest, crowd);
        }
    }
    return largest * static_cast<float>(paths.riders.size()) / static_cast<float>(paths.guides.size());
}

/// The riders from right to left, by the side of its route on which each one's track mostly runs. So each
/// takes the lane on the side that it comes from and goes to.
std::vector<Index> riders_across(const Paths& paths, const Ragged<Vec2>& routes) {
    std::vector<float> sides(routes.size());
    parallel_for(routes.size(), 256, [&](std::size_t rider) {
        const std::span<const Vec2> route = routes[rider];
        for (std::size_t k = 1; k + 1 < route.size(); ++k)
            sides[rider] += glm::dot(paths.points[rider][k] - route[k], perpendicular(heading_at(route, k))) /
                            static_cast<float>(route.size());
    });
    std::vector<Index> order = sequence(routes.size());
    std::ranges::stable_sort(order, {}, [&](Index rider) { return sides[rider]; });
    return order;
}

/// A rider at a station.
struct Abreast {
    Index stream; ///< Among the station's.
    float aside;  ///< Where its route lies across the stream.
    float width;
    Index rider;
    Index point;
    float lane = 0; ///< Where it goes, on the same scale as `aside`.
};

/// The lanes nearest to the routes in which no two riders touch: isotonic regression, by pooling adjacent
/// violators. `row` is in order across one stream.
void spread_out(std::span<Abreast> row) {
    // Riders who touch.
    struct Pool {
        std::size_t first;
        float shift; ///< From where its riders would be if the whole row were closed up.
    };
    std::vector<Pool> pools;
    float taken = 0;
    for (std::size_t i = 0; i < row.size(); ++i) {
        row[i].lane = taken + row[i].width / 2;
        taken += row[i].width;
        Pool pool{i, row[i].aside - row[i].lane};
        for (; !pools.empty() && pools.back().shift > pool.shift; pools.pop_back()) {
            const auto share =
                static_cast<float>(i + 1 - pool.first) / static_cast<float>(i + 1 - pools.back().first);
            pool = {pools.back().first, pools.back().shift + (pool.shift - pools.back().shift) * share};
        }
        pools.push_back(pool);
    }
    for (std::size_t i = row.size(); i-- > 0;) {
        row[i].lane += pools.back().shift;
        if (i == pools.back().first)
            pools.pop_back();
    }
}

/// The stream that a rider is in; the nearest of those that head its way.
Index stream_of(std::span<const Clump> streams, Vec2 place, Vec2 heading) {
    const auto misfit = [&](const Clump& stream) {
        constexpr float turn_weight = 0.01F; // A right angle is as bad as a distance of 0.14.
        return length2(stream.place - place) + turn_weight * length2(stream.heading - heading);
    };
    return static_cast<Index>(std::ranges::min_element(streams, {}, misfit) - streams.begin());
}

class LaneMaker {
public:
    LaneMaker(const Paths& paths, const Ragged<Vec2>& routes, std::span<const float> radii)
        : paths_(paths), routes_(routes), radii_(radii), streams_(paths.stations.size()) {
        Ragged<Crossing> crossings = guide_crossings(paths, routes);
        for (std::size_t station = 0; station < crossings.size(); ++station)
            streams_[station].gather(crossings[station], 1.5F * widest_river);
    }

    /// `row` is in order from right to left.
    void seat_row(std::span<const Index> row, Ragged<Vec2>& offsets) const {
        std::vector<Abreast> line;
        for (std::size_t station = 0; station < streams_.size(); ++station) {
            const std::span<const Clump> streams = streams_[station].all();
            const auto across = [&](Index stream) {
                return perpendicular(direction(streams[stream].heading));
            };
            line.clear();
            for (std::size_t i = 0; i < row.size() && !streams.empty(); ++i) {
                const Index k = paths_.point_at(row[i], station);
                if (k == no_index)
                    continue;
                // Within a bundle, whose routes differ by less than this, the order of the row decides.
                constexpr float bias = 0.01F;
                const float rank = (static_cast<float>(i) + 0.5F) / static_cast<float>(row.size()) - 0.5F;
                const Vec2 place = routes_[row[i]][k];
                const Index stream = stream_of(streams, place, heading_at(routes_[row[i]], k));
                const float aside = glm::dot(place, across(stream));
                line.push_back(
                    {stream, aside, 2 * seat_margin * radii_[row[i]], row[i], k, aside + bias * rank});
            }
            std::ranges::sort(line, {},
                              [](const Abreast& one) { return std::tuple(one.stream, one.lane, one.rider); });
            for (auto first = line.begin(); first != line.end();) {
                const auto end = std::ranges::upper_bound(line, first->stream, {}, &Abreast::stream);
                spread_out({first, end});
                for (const Vec2 side = across(first->stream); first != end; ++first)
                    offsets[first->rider][first->point] = side * (first->lane - first->aside);
            }
        }
        Chain<Vec2> chain;
        std::vector<float> sweeps;
        for (const Index rider : row) {
            paths_.sweeps_of(rider, sweeps);
            ease_lane_changes(sweeps, offsets[rider], chain);
        }
    }

private:
    static void ease_lane_changes(std::span<const float> sweeps, std::span<Vec2> offsets,
                                  Chain<Vec2>& chain) {
        constexpr float lane_change = 0.02F; // About half the length of one.
        if (offsets.size() < 3)
            return;
        chain.clear();
        for (std::size_t k = 0; k < offsets.size(); ++k) {
            const bool last = k + 1 == offsets.size();
            const float stiffness = k == 0 || last ? Chain<Vec2>::fixed : (sweeps[k + 1] - sweeps[k - 1]) / 2;
            chain.add(stiffness, offsets[k] * stiffness,
                      last ? 0 : lane_change * lane_change / (sweeps[k + 1] - sweeps[k]));
        }
        const std::vector<Vec2>& eased = chain.settle();
        std::copy(eased.begin() + 1, eased.end() - 1, offsets.begin() + 1);
    }

    const Paths& paths_;
    const Ragged<Vec2>& routes_;
    std::span<const float> radii_;
    std::vector<Clumps> streams_; ///< For each station, the bundles near enough to touch, taken together.
};

} // namespace

Rows plan_rows(const Paths& paths, std::span<const float> radii) {
    constexpr float widest_pack = 0.062F;       // As a radius.
    constexpr float most_in_a_pack = 250;       // Box2D takes long over more,
    constexpr std::size_t most_in_packs = 1500; // and over a group of more.
    constexpr float density = 0.8F;
    constexpr float row_spacing = 1.05F; // In seats, as rows close up where they go slowly.
    double area = 0;
    for (const float radius : radii)
        area += static_cast<double>(radius * radius);
    const float seat = seat_margin * static_cast<float>(std::sqrt(area / static_cast<double>(radii.size())));
    const float crowd = largest_crowd(paths);
    // A river is some 7 seats wide, or more if it would then be over 16 times as long as wide.
    const float seats_across = std::min(std::max(7.0F, std::sqrt(crowd / 16)), widest_river / (2 * seat));
    const float rows = std::max(crowd / std::max(seats_across, 1.0F), std::sqrt(crowd));
    return {static_cast<std::size_t>(std::lround(rows)), 2 * seat * row_spacing,
            seat * std::sqrt(crowd / density) > widest_pack || crowd > most_in_a_pack ||
                radii.size() > most_in_packs};
}

Seating seat_in_lanes(const Paths& paths, const Ragged<Vec2>& routes, std::span<const float> radii,
                      const Rows& rows, const Progress& progress) {
    const std::vector<Index> order = riders_across(paths, routes);
    const LaneMaker lanes(paths, routes, radii);
    Seating seating{Ragged<Vec2>::like(routes, Vec2(0)), std::vector<Ticket>(routes.size())};
    parallel_for(rows.count, 2, [&](std::size_t r) {
        progress.throw_if_cancelled();
        std::vector<Index> row; // Dealt in turn, so every row gets some from each side.
        for (std::size_t i = r; i < order.size(); i += rows.count) {
            row.push_back(order[i]);
            seating.tickets[order[i]] = {0, to_index(routes[order[i]].size() - 1),
                                         rows.interval * static_cast<float>(r) - rows.duration() / 2};
        }
        lanes.seat_row(row, seating.offsets);
    });
    return seating;
}

} // namespace convoy::routeflow
