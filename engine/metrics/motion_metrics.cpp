#include "metrics/motion_metrics.hpp"

#include "core/close_pairs.hpp"
#include "core/parallel.hpp"
#include "scene/sample.hpp"

#include <algorithm>

namespace convoy {
namespace {

/// The frames strictly between an object's first step and the end of its last.
struct Journey {
    std::size_t first = 1;
    std::size_t last = 0;
};

Journey find_journey(const SceneData& scene, const FrameClock& clock, Index point) {
    constexpr float least_step = 1e-6F;
    Journey journey;
    Vec2 before = sample_point(scene, point, 0);
    bool left = false;
    for (std::size_t frame = 1; frame < clock.frames(); ++frame) {
        const Vec2 now = sample_point(scene, point, clock.time_of_frame(frame));
        if (glm::distance(now, before) > least_step) {
            journey = {left ? journey.first : frame, frame - 1};
            left = true;
        }
        before = now;
    }
    return journey;
}

/// Sums over the unordered pairs of one group.
struct GroupSums {
    double occlusion = 0;
    double deformation = 0;
    double dispersion = 0;
    double frames = 0;
};

struct FrameSums {
    double occlusion = 0;
    double overlapped = 0;
    double moving = 0;
    std::vector<GroupSums> groups;
};

FrameSums measure_frame(const SceneData& scene, std::span<const Index> moving, std::size_t groups, float time,
                        float time_before) {
    const auto radius = static_cast<float>(scene.radius);
    const float overlap = 1.8F * radius;
    // The authors forgive a further 0.001 at their radius of 6/1024. Here it shrinks with smaller objects.
    const float occlusion = overlap - 1e-3F * std::min(radius * 1024 / 6, 1.0F);

    std::vector<Vec2> now;
    std::vector<Vec2> before;
    std::vector<Index> group_of;
    for (const Index object : moving) {
        now.push_back(sample_point(scene, scene.objects[object].point, time));
        before.push_back(sample_point(scene, scene.objects[object].point, time_before));
        group_of.push_back(scene.objects[object].group);
    }

    FrameSums sums{0, 0, static_cast<double>(moving.size()), std::vector<GroupSums>(groups)};
    std::vector<bool> overlapped(moving.size());
    for_close_pairs(now, overlap, [&](Index a, Index b) {
        overlapped[a] = overlapped[b] = true;
        if (glm::distance(now[a], now[b]) < occlusion) {
            ++sums.occlusion;
            sums.groups[group_of[a]].occlusion += group_of[a] == group_of[b] ? 1 : 0;
        }
    });
    sums.overlapped = static_cast<double>(std::count(overlapped.begin(), overlapped.end(), true));

    const auto gap = [radius](Vec2 a, Vec2 b) { return std::max(glm::distance(a, b) - 2 * radius, 0.0F); };
    const Ragged<Index> members = Ragged<Index>::buckets(group_of, groups);
    for (std::size_t group = 0; group < groups; ++group) {
        const std::span<const Index> mates = members[group];
        GroupSums& total = sums.groups[group];
        total.frames = mates.empty() ? 0 : 1;
        for (std::size_t i = 0; i < mates.size(); ++i) {
            for (const Index other : mates.first(i)) {
                const float apart = gap(now[mates[i]], now[other]);
                total.dispersion += apart;
                total.deformation += std::abs(apart - gap(before[mates[i]], before[other]));
            }
        }
    }
    return sums;
}

double pairs_of(std::size_t count) {
    return static_cast<double>(count) * (static_cast<double>(count) - 1) / 2;
}

} // namespace

MotionMetrics measure_motion(const SceneData& scene, const FrameClock& clock, const Progress& progress) {
    std::vector<Journey> journeys(scene.objects.size());
    parallel_for(journeys.size(), 8,
                 [&](std::size_t i) { journeys[i] = find_journey(scene, clock, scene.objects[i].point); });
    std::vector<std::size_t> sizes;
    for (const SceneObject& object : scene.objects) {
        sizes.resize(std::max<std::size_t>(sizes.size(), object.group + 1));
        ++sizes[object.group];
    }

    std::vector<FrameSums> frames(clock.frames() - 1);
    parallel_for(frames.size(), 1, [&](std::size_t before) {
        progress.throw_if_cancelled();
        std::vector<Index> moving;
        for (Index i = 0; i < journeys.size(); ++i)
            if (before + 1 >= journeys[i].first && before + 1 <= journeys[i].last)
                moving.push_back(i);
        frames[before] = measure_frame(scene, moving, sizes.size(), clock.time_of_frame(before + 1),
                                       clock.time_of_frame(before));
    });

    MotionMetrics metrics;
    double moving = 0;
    for (const FrameSums& frame : frames) {
        metrics.overall_occlusion += frame.occlusion;
        metrics.overlapped += frame.overlapped;
        moving += frame.moving;
    }
    metrics.overall_occlusion /=
        std::max(pairs_of(scene.objects.size()), 1.0) * static_cast<double>(clock.frames());
    metrics.overlapped /= std::max(moving, 1.0);

    // A group of one has no pairs, and would only add a zero to each mean.
    const auto groups =
        static_cast<double>(std::ranges::count_if(sizes, [](std::size_t size) { return size > 1; }));
    for (std::size_t group = 0; group < sizes.size(); ++group) {
        GroupSums total;
        for (const FrameSums& frame : frames) {
            const GroupSums& part = frame.groups[group];
            total = {total.occlusion + part.occlusion, total.deformation + part.deformation,
                     total.dispersion + part.dispersion, total.frames + part.frames};
        }
        if (const double share = groups * pairs_of(sizes[group]) * total.frames; share > 0) {
            metrics.within_group_occlusion += total.occlusion / share;
            metrics.deformation += total.deformation / share;
            metrics.dispersion += total.dispersion / share;
        }
    }
    return metrics;
}

} // namespace convoy
