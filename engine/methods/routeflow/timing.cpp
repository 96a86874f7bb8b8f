#include <convoy/methods/routeflow/timing.hpp>

#include <algorithm>

namespace convoy::routeflow {

std::vector<float> time_stops(const Network& network) {
    constexpr float top_speed = 1.35F;
    constexpr float lowest_speed = 0.7F;
    constexpr int most_iterations = 200;
    constexpr float tolerance = 0.01F; // Of a leg's time.

    std::vector<float> times(network.stops.size());
    std::ranges::transform(network.stops, times.begin(), &Stop::sweep);
    const auto length = [&](const Leg& leg) {
        return std::max(glm::distance(network.stops[leg.from].place, network.stops[leg.to].place), 1e-4F);
    };
    for (int iteration = 0; iteration < most_iterations; ++iteration) {
        bool settled = true;
        for (const Leg& leg : network.legs) {
            const float taken = times[leg.to] - times[leg.from];
            const float lacking =
                std::clamp(taken, length(leg) / top_speed, length(leg) / lowest_speed) - taken;
            settled = settled && std::abs(lacking) <= tolerance * taken;
            // The paper delays one end or advances the other at random. Here they share the change, and the
            // end with fewer riders takes more of it.
            const auto leaving = static_cast<float>(network.visits[leg.from].size());
            const auto arriving = static_cast<float>(network.visits[leg.to].size());
            times[leg.from] -= lacking * arriving / (leaving + arriving);
            times[leg.to] += lacking * leaving / (leaving + arriving);
        }
        if (settled)
            return times;
    }
    for (const Leg& leg : network.legs)
        times[leg.to] = std::max(times[leg.to], times[leg.from] + length(leg) / top_speed);
    return times;
}

} // namespace convoy::routeflow
