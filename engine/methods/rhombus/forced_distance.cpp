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

void respread(std::span<GroupPath> paths, WaypointSpread usual, WaypointSpread wanted,
              const Progress& progress) {
    if (wanted == usual)
        return;
    const auto slope = [](WaypointSpread spread) { return static_cast<float>(std::tan(spread.alpha / 2)); };
    Waypoints centred;
    for (const GroupPath& path : paths) {
        const Vec2 across = perpendicular(direction(path.end - path.start, {1, 0}));
        centred.of.push_back({to_index(centred.all.size()), to_index(centred.all.size() + 1)});
        for (const End end : {source, target}) {
            const Vec2 vertex = end == source ? path.start : path.end;
            const Vec2 middle = path.waypoints[end] - across * glm::dot(path.waypoints[end] - vertex, across);
            const float reach = glm::distance(middle, vertex) * slope(usual);
            centred.all.push_back({middle, across, -reach, reach});
        }
    }
    std::array pushed{centred, centred};
    force_distance(pushed[0], usual.distance, progress);
    force_distance(pushed[1], wanted.distance, progress);
    for (std::size_t i = 0; i < centred.all.size(); ++i) {
        const Waypoint& line = centred.all[i];
        Vec2& place = paths[i / 2].waypoints.at(i % 2);
        const float shift =
            glm::dot(place - line.middle, line.across) + pushed[1].all[i].shift - pushed[0].all[i].shift;
        place = line.middle +
                line.across * (std::clamp(shift, line.low, line.high) * slope(wanted) / slope(usual));
    }
}

} // namespace convoy::rhombus
