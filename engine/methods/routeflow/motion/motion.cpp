#include "methods/routeflow/motion/motion.hpp"

#include "core/parallel.hpp"

#include <algorithm>

namespace convoy::routeflow {
namespace {

struct Waypoints {
    std::vector<float> times;
    Polyline places;
};

/// A rider sets off just in time to reach its first seat at a brisk pace, and goes on from its last likewise.
/// That may not take it outside `limits`.
void time_feeders(Waypoints& way, const Ticket& ticket, Interval limits) {
    constexpr float solo_speed = 1.2F; // Times the normal one.
    const auto brisk_time = [&](std::size_t k) {
        return glm::distance(way.places[k], way.places[k + 1]) / solo_speed;
    };
    const auto pace = [&](std::size_t from, std::size_t to, float allowed) {
        const float needed = path_length(std::span(way.places).subspan(from, to + 1 - from)) / solo_speed;
        return needed > allowed ? allowed / needed : 1;
    };
    const float boarding = pace(0, ticket.boards, way.times[ticket.boards] - limits.start);
    for (std::size_t k = ticket.boards; k-- > 0;)
        way.times[k] = way.times[k + 1] - boarding * brisk_time(k);
    const float leaving = pace(ticket.alights, way.places.size() - 1, limits.end - way.times[ticket.alights]);
    for (std::size_t k = ticket.alights; k + 1 < way.places.size(); ++k)
        way.times[k + 1] = way.times[k] + leaving * brisk_time(k);
}

/// Where a leg is too fast, as when a rider crosses to a far bundle, the paper delays its end or advances its
/// start at random. This does half of each, to that rider alone. `delayed` is a buffer.
void limit_speed(Waypoints& way, std::vector<float>& delayed) {
    constexpr float top_speed = 1.4F; // Times the normal one.
    const auto least_time = [&](std::size_t k) {
        return glm::distance(way.places[k], way.places[k + 1]) / top_speed;
    };
    delayed = way.times;
    for (std::size_t k = 0; k + 1 < delayed.size(); ++k)
        delayed[k + 1] = std::max(delayed[k + 1], delayed[k] + least_time(k));
    for (std::size_t k = delayed.size() - 1; k-- > 0;)
        way.times[k] = std::min(way.times[k], way.times[k + 1] - least_time(k));
    for (std::size_t k = 0; k < delayed.size(); ++k)
        way.times[k] = (way.times[k] + delayed[k]) / 2;
}

/// With triangular weights over `reach` places on either side, so the result is shorter by that at each end.
void smooth(std::span<const Vec2> raw, int reach, Polyline& places) {
    const float scale = 1 / static_cast<float>((reach + 1) * (reach + 1));
    for (auto middle = raw.begin() + reach; middle != raw.end() - reach; ++middle) {
        Vec2 shift(0);
        for (int k = 1; k <= reach; ++k)
            shift += ((middle[k] - *middle) + (middle[-k] - *middle)) * static_cast<float>(reach + 1 - k);
        places.push_back(*middle + shift * scale);
    }
}

} // namespace

std::vector<Interval> timetable(const Paths& paths, std::span<const float> times) {
    std::vector<Interval> journeys;
    journeys.reserve(paths.riders.size());
    for (const Rider& rider : paths.riders)
        journeys.push_back({interpolate<float>(paths.stations, times, rider.sweeps.start),
                            interpolate<float>(paths.stations, times, rider.sweeps.end)});
    return journeys;
}

Motion interpolate_motion(const Paths& paths, const Ragged<Vec2>& routes, std::span<const float> times,
                          const Seating& seating, bool coarse) {
    constexpr float most_ticks = 4000;
    const float fine_tick = std::max(0.01F, (times.back() - times.front()) / most_ticks);
    const int reach = coarse ? 1 : 4; // Ticks on either side that smoothing takes in.
    const std::vector<Interval> journeys = timetable(paths, times);
    const Interval limits{std::ranges::min(journeys, {}, &Interval::start).start,
                          std::ranges::max(journeys, {}, &Interval::end).end};

    Motion motion{coarse ? 2 * fine_tick : fine_tick, std::vector<int>(routes.size()), {}};
    const auto move_rider = [&, way = Waypoints(), raw = Polyline(),
                             delayed = std::vector<float>()](std::size_t rider, Polyline& places) mutable {
        const std::span<const Vec2> route = routes[rider];
        const auto first_time = times.begin() + paths.riders[rider].first_station - 1;
        way.times.assign(first_time, first_time + std::ssize(route));
        way.times.front() = journeys[rider].start;
        way.times.back() = journeys[rider].end;
        way.places.resize(route.size());
        std::ranges::transform(route, seating.offsets[rider], way.places.begin(), std::plus());
        const Ticket& ticket = seating.tickets[rider];
        time_feeders(way, ticket, limits);
        limit_speed(way, delayed);

        const int first =
            static_cast<int>(std::floor((way.times.front() + ticket.lag) / motion.tick)) - reach;
        const int last = static_cast<int>(std::ceil((way.times.back() + ticket.lag) / motion.tick)) + reach;
        Interpolator<Vec2> walk(way.times, way.places);
        raw.clear();
        for (int tick = first - reach; tick <= last + reach; ++tick)
            raw.push_back(walk.at(static_cast<float>(tick) * motion.tick - ticket.lag));
        smooth(raw, reach, places);
        places.front() = route.front();
        places.back() = route.back();
        motion.starts[rider] = first;
    };
    motion.places = parallel_rows<Vec2>(routes.size(), move_rider);
    return motion;
}

} // namespace convoy::routeflow
