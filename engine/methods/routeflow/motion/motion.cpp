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
Waypoints waypoints_of(const Network& network, const Seats& seats, std::span<const float> times,
                       std::size_t rider) {
    Waypoints way;
    for (Index visit = network.itineraries.starts()[rider]; visit < network.itineraries.starts()[rider + 1];
         ++visit) {
        const Index stop = network.itineraries.values()[visit];
        way.times.push_back(times[stop]);
        way.places.push_back(network.stops[stop].place + seats[visit]);
    }
    // A seat at the back of a pack can be behind the start, and one at its front past the end.
    constexpr float straight_enough = 0.7F; // The cosine of a turn.
    const auto doubles_back = [&](std::size_t i) {
        return glm::dot(direction(way.places[i] - way.places[i - 1]),
                        direction(way.places[i + 1] - way.places[i])) < straight_enough;
    };
    const auto drop = [&](std::size_t i) {
        way.times.erase(way.times.begin() + static_cast<std::ptrdiff_t>(i));
        way.places.erase(way.places.begin() + static_cast<std::ptrdiff_t>(i));
    };
    for (int tries = 0; tries < 4 && way.places.size() > 3 && doubles_back(1); ++tries)
        drop(1);
    for (int tries = 0; tries < 4 && way.places.size() > 3 && doubles_back(way.places.size() - 2); ++tries)
        drop(way.places.size() - 2);

    constexpr float solo_speed = 1.15F; // Times the normal one.
    const std::size_t last = way.places.size() - 1;
    way.times[0] = way.times[1] - glm::distance(way.places[0], way.places[1]) / solo_speed;
    way.times[last] =
        way.times[last - 1] + glm::distance(way.places[last - 1], way.places[last]) / solo_speed;
    return way;
}

} // namespace

Motion interpolate_motion(const Network& network, const Seats& seats, std::span<const float> times) {
    constexpr float tick_length = 0.01F;
    constexpr float most_ticks = 1500;
    constexpr int reach = 4; // Ticks on either side that smoothing takes in.
    const auto [earliest, latest] = std::ranges::minmax(times);
    Motion motion{std::max(tick_length, (latest - earliest) / most_ticks),
                  std::vector<int>(network.objects.size()),
                  {}};

    std::vector<Polyline> smoothed(network.objects.size());
    parallel_for(smoothed.size(), 32, [&](std::size_t rider) {
        const Waypoints way = waypoints_of(network, seats, times, rider);
        const int first = static_cast<int>(std::floor(way.times.front() / motion.tick)) - reach;
        const int last = static_cast<int>(std::ceil(way.times.back() / motion.tick)) + reach;
        Polyline raw;
        for (int tick = first - reach; tick <= last + reach; ++tick)
            raw.push_back(interpolate<Vec2>(way.times, way.places, static_cast<float>(tick) * motion.tick));
        Polyline& places = smoothed[rider];
        for (auto middle = raw.begin() + reach; middle != raw.end() - reach; ++middle) {
            Vec2 shift(0);
            for (int k = -reach; k <= reach; ++k) // Triangular weights.
                shift += (middle[k] - *middle) * static_cast<float>(reach + 1 - std::abs(k));
            places.push_back(*middle + shift / static_cast<float>((reach + 1) * (reach + 1)));
        }
        places.front() = way.places.front();
        places.back() = way.places.back();
        motion.starts[rider] = first;
    });
    for (const Polyline& places : smoothed)
        motion.places.add(places);
    return motion;
}

} // namespace convoy::routeflow
