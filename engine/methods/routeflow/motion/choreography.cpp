#include "methods/routeflow/motion/choreography.hpp"

#include "core/parallel.hpp"
#include "scene/spline_fit.hpp"

#include <algorithm>

namespace convoy::routeflow {
namespace {

/// From a group's ticks to the choreography's clock.
struct Ticks {
    int first;
    float start;
    float length;

    [[nodiscard]] float time(int tick) const { return start + static_cast<float>(tick - first) * length; }
};

/// A rider at any tick; it stands still at its ends and outside them.
MotionSample sample_at(const Motion& motion, std::size_t rider, int tick, Ticks ticks) {
    const std::span<const Vec2> places = motion.places[rider];
    const auto k = static_cast<std::size_t>(
        std::clamp(tick - motion.starts[rider], 0, static_cast<int>(places.size()) - 1));
    const bool inside = k > 0 && k + 1 < places.size();
    return {ticks.time(tick), places[k],
            inside ? (places[k + 1] - places[k - 1]) / (2 * ticks.length) : Vec2(0)};
}

std::vector<MotionSample> samples_of(const Motion& motion, std::size_t rider, Ticks ticks) {
    std::vector<MotionSample> samples;
    for (std::size_t k = 0; k < motion.places[rider].size(); ++k)
        samples.push_back(sample_at(motion, rider, motion.starts[rider] + static_cast<int>(k), ticks));
    return samples;
}

/// For each rider, the one whose carrier it shares: whoever goes farthest among those at its busiest stop.
std::vector<Index> choose_guides(const Network& network) {
    std::vector<Index> farthest(network.stops.size());
    for (std::size_t stop = 0; stop < farthest.size(); ++stop)
        farthest[stop] = network.rider_of[std::ranges::max(network.visits[stop], {}, [&](Index visit) {
            return network.itineraries[network.rider_of[visit]].size();
        })];
    std::vector<Index> guides(network.objects.size());
    for (std::size_t rider = 0; rider < guides.size(); ++rider)
        guides[rider] = farthest[std::ranges::max(network.itineraries[rider], {},
                                                  [&](Index stop) { return network.visits[stop].size(); })];
    return guides;
}

/// A group's first few riders set off while the last few of the group before are arriving, so the film has
/// no lulls.
Ticks take_turn(Choreography& result, const Motion& motion) {
    std::vector<int> starts = motion.starts;
    std::vector<int> ends(starts.size());
    for (std::size_t rider = 0; rider < ends.size(); ++rider)
        ends[rider] = starts[rider] + static_cast<int>(motion.places[rider].size()) - 1;
    std::ranges::sort(starts);
    std::ranges::sort(ends, std::greater());
    const auto since_first = [&](int tick) {
        return static_cast<float>(tick - starts.front()) * motion.tick;
    };
    const std::size_t few = starts.size() / 4;
    const float length = since_first(ends.front());
    const Interval span = result.add_turn(length, {std::min(since_first(starts[few]), length / 4),
                                                   std::max(since_first(ends[few]), length * 3 / 4)});
    return {starts.front(), span.start, motion.tick * (span.end - span.start) / length};
}

void add_roles(Choreography& result, Index group, const Network& network, const Motion& motion,
               const Motion& seatless) {
    const Ticks ticks = take_turn(result, motion);
    const std::vector<Index> guides = choose_guides(network);
    std::vector<std::vector<Key>> offsets(guides.size());
    parallel_for(guides.size(), 16, [&](std::size_t rider) {
        std::vector<MotionSample> samples = samples_of(motion, rider, ticks);
        int tick = motion.starts[rider];
        for (MotionSample& sample : samples) {
            const MotionSample carrier = sample_at(seatless, guides[rider], tick++, ticks);
            sample.place -= carrier.place;
            sample.velocity -= carrier.velocity;
        }
        offsets[rider] = fit_spline(samples, std::max(network.radii[rider] / 50, 1e-4F));
    });

    std::vector<Index> carrier_of(guides.size(), no_index);
    for (std::size_t rider = 0; rider < guides.size(); ++rider) {
        Index& carrier = carrier_of[guides[rider]];
        if (carrier == no_index)
            carrier = result.splines.add(fit_spline(samples_of(seatless, guides[rider], ticks), 0));
        const Index object = network.objects[rider];
        result.roles[object] = {{Vec2(0), carrier, result.splines.add(offsets[rider])},
                                group,
                                {offsets[rider].front().time, offsets[rider].back().time}};
        result.routes[object].clear();
        for (const Index stop : network.itineraries[rider])
            result.routes[object].push_back(network.stops[stop].place);
    }
}

/// Legs become curves that pass each stop in the direction of its traffic.
void add_roads(Choreography& result, Index group, const Network& network) {
    std::vector<Vec2> headings(network.stops.size(), Vec2(0));
    for (const Leg& leg : network.legs) {
        const Vec2 traffic = direction(network.stops[leg.to].place - network.stops[leg.from].place) *
                             static_cast<float>(leg.riders);
        headings[leg.from] += traffic;
        headings[leg.to] += traffic;
    }
    for (const Leg& leg : network.legs) {
        const Vec2 from = network.stops[leg.from].place;
        const Vec2 to = network.stops[leg.to].place;
        const float third = glm::distance(from, to) / 3;
        result.roads.push_back({{from, from + direction(headings[leg.from]) * third,
                                 to - direction(headings[leg.to]) * third, to},
                                leg.riders,
                                group});
    }
}

} // namespace

Choreography::Choreography(const Prepared& prepared, std::size_t groups) {
    for (std::size_t object = 0; object < prepared.tracks.size(); ++object) {
        const std::span<const Vec2> track = prepared.tracks[object];
        roles.push_back({{track.front()}, to_index(groups), {}});
        routes.push_back({track.front(), track.back()});
    }
}

Interval Choreography::add_turn(float length, Interval busy) {
    constexpr float longest_at_normal_speed = 3;
    const float scale = std::min(std::sqrt(longest_at_normal_speed / length), 1.0F);
    const float handover = turns.empty() ? 0 : turns.back().end;
    const float start = std::max(handover - busy.start * scale, 0.0F);
    turns.push_back({handover, start + busy.end * scale});
    duration = std::max(duration, start + length * scale);
    return {start, start + length * scale};
}

Choreography choreograph(const Prepared& prepared, std::span<const Network> networks,
                         std::span<const Motion> motions, std::span<const Motion> seatless) {
    Choreography result(prepared, networks.size());
    for (Index group = 0; group < networks.size(); ++group) {
        add_roles(result, group, networks[group], motions[group], seatless[group]);
        add_roads(result, group, networks[group]);
    }
    result.hotspots = find_hotspots(networks);
    return result;
}

} // namespace convoy::routeflow
