#include "metrics/time_series.hpp"

#include "core/close_pairs.hpp"
#include "core/parallel.hpp"
#include "scene/sample.hpp"

namespace convoy {
namespace {

/// The objects that move between two close times.
struct Movers {
    std::vector<Vec2> before;
    std::vector<Vec2> after;
    std::vector<Index> groups;
};

Movers movers_between(const SceneData& scene, float start, float end) {
    Movers movers;
    for (const SceneObject& object : scene.objects) {
        const Vec2 before = sample_point(scene, object.point, start);
        const Vec2 after = sample_point(scene, object.point, end);
        if (glm::distance(before, after) > 1e-6F) {
            movers.before.push_back(before);
            movers.after.push_back(after);
            movers.groups.push_back(object.group);
        }
    }
    return movers;
}

float overlapped_share(std::span<const Vec2> places, float radius) {
    constexpr std::size_t most_tried = 32; // In a crowd, one of the first few overlaps it.
    std::vector<bool> overlapped(places.size());
    for_close_pairs(
        places, 1.8F * radius, [&](Index a, Index b) { overlapped[a] = overlapped[b] = true; }, most_tried);
    return static_cast<float>(std::count(overlapped.begin(), overlapped.end(), true)) /
           std::max(static_cast<float>(places.size()), 1.0F);
}

/// The mean gap between group mates, and the mean change in it.
Vec2 gaps_within_groups(const Movers& movers, float radius) {
    const auto gap = [radius](Vec2 a, Vec2 b) { return std::max(glm::distance(a, b) - 2 * radius, 0.0F); };
    const Ragged<Index> members = Ragged<Index>::buckets(
        movers.groups, movers.groups.empty() ? 0 : std::ranges::max(movers.groups) + 1);
    DVec2 sum(0);
    double pairs = 0;
    for (std::size_t group = 0; group < members.size(); ++group) {
        const std::span<const Index> mates = members[group];
        const std::size_t stride = (mates.size() + 63) / 64;
        for (std::size_t i = 0; i < mates.size(); i += stride) {
            for (std::size_t j = 0; j < i; j += stride, ++pairs) {
                const float apart = gap(movers.before[mates[i]], movers.before[mates[j]]);
                sum += DVec2(apart, std::abs(gap(movers.after[mates[i]], movers.after[mates[j]]) - apart));
            }
        }
    }
    return sum / std::max(pairs, 1.0);
}

} // namespace

std::vector<Series> measure_over_time(const SceneData& scene, std::size_t moments, const Progress& progress) {
    constexpr float instant = 1e-3F; // Of the whole animation.
    const std::vector<float> zeros(moments);
    std::vector<Series> series{{"Under way", true, zeros},
                               {"Overlapped", true, zeros},
                               {"Dispersion", false, zeros},
                               {"Deformation", false, zeros}};
    const auto radius = static_cast<float>(scene.radius);
    parallel_for(moments, 1, [&](std::size_t k) {
        progress.throw_if_cancelled();
        const float time = scene.duration * static_cast<float>(k) / static_cast<float>(moments - 1);
        const Movers movers = movers_between(scene, time, time + instant * scene.duration);
        const Vec2 gaps = gaps_within_groups(movers, radius);
        series[0].values[k] = static_cast<float>(movers.groups.size()) /
                              std::max(static_cast<float>(scene.objects.size()), 1.0F);
        series[1].values[k] = overlapped_share(movers.before, radius);
        series[2].values[k] = gaps.x;
        series[3].values[k] = gaps.y / instant;
    });
    return series;
}

} // namespace convoy
