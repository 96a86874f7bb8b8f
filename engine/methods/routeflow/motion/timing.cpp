#include "methods/routeflow/motion/timing.hpp"

#include <algorithm>

namespace convoy::routeflow {

namespace {

constexpr float top_speed = 1.35F;

float length_of(const Network& network, const Leg& leg) {
    return std::max(glm::distance(network.stops[leg.from].place, network.stops[leg.to].place), 1e-4F);
}

/// Brings each leg in turn within the speed limits. True if all were within a hundredth of them already.
bool adjust(const Network& network, float lowest_speed, std::vector<float>& times) {
    bool settled = true;
    for (const Leg& leg : network.legs) {
        const float length = length_of(network, leg);
        const float taken = times[leg.to] - times[leg.from];
        const float lacking = std::clamp(taken, length / top_speed, length / lowest_speed) - taken;
        settled = settled && std::abs(lacking) <= taken / 100;
        // The paper delays one end or advances the other at random. Here they share the change, and the end
        // with fewer riders takes more of it.
        const auto leaving = static_cast<float>(network.visits[leg.from].size());
        const auto arriving = static_cast<float>(network.visits[leg.to].size());
        times[leg.from] -= lacking * arriving / (leaving + arriving);
        times[leg.to] += lacking * leaving / (leaving + arriving);
    }
    return settled;
}

} // namespace

std::vector<float> time_stops(const Network& network) {
    constexpr int strict_iterations = 300;
    constexpr int most_iterations = 500;
    std::vector<float> times(network.stops.size());
    std::ranges::transform(network.stops, times.begin(), &Stop::sweep);
    float lowest_speed = top_speed / 1.9F;
    for (int iteration = 0; iteration < most_iterations; ++iteration) {
        if (adjust(network, lowest_speed, times))
            return times;
        if (iteration >= strict_iterations) // The routes seem not to allow it, so the limit gives way.
            lowest_speed *= 0.995F;
    }
    for (const Leg& leg : network.legs)
        times[leg.to] = std::max(times[leg.to], times[leg.from] + length_of(network, leg) / top_speed);
    return times;
}

} // namespace convoy::routeflow
