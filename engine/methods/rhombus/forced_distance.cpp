#include "methods/rhombus/forced_distance.hpp"

#include "core/parallel.hpp"

namespace convoy::rhombus {
namespace {

/// The part along `across` of Fruchterman and Reingold's repulsion, distance² / gap, less its value at the
/// distance itself so that it fades out there.
float push(Vec2 gap, Vec2 across, float distance) {
    const float squared = length2(gap) + 1e-8F;
    return glm::dot(gap, across) * std::max(distance * distance / squared - 1, 0.0F);
}

} // namespace

void force_distance(Waypoints& waypoints, float distance, const Progress& progress) {
    constexpr std::size_t iterations = 24;
    constexpr std::size_t most_pushers = 512;
    std::vector<Waypoint>& all = waypoints.all;
    std::vector<std::vector<Index>> partners(all.size());
    for (const auto& [first, second] : waypoints.of) {
        partners[first].push_back(second);
        partners[second].push_back(first);
    }

    const std::size_t stride = all.size() / most_pushers + 1;
    std::vector<Vec2> pushers;
    for (std::size_t iteration = 0; iteration < iterations && distance > 0; ++iteration) {
        progress.throw_if_cancelled();
        pushers.clear();
        for (std::size_t i = iteration % stride; i < all.size(); i += stride)
            pushers.push_back(all[i].place());
        const float warmth = 1 - static_cast<float>(iteration) / iterations;
        parallel_for(all.size(), 64, [&](std::size_t i) {
            Waypoint& own = all[i];
            const Vec2 place = own.place();
            float force = 0;
            for (const Vec2 other : pushers)
                force += push(place - other, own.across, distance);
            for (const Index partner : partners[i])
                if (partner % stride == iteration % stride)
                    force -= push(place - pushers[partner / stride], own.across, distance);
            const float most = (own.high - own.low) * warmth / 8;
            own.shift =
                std::clamp(own.shift + std::clamp(force * warmth / 4, -most, most), own.low, own.high);
        });
    }
}

} // namespace convoy::rhombus
