#include "synthetic/planted_hotspots.hpp"

#include "core/polyline.hpp"
#include "core/random.hpp"

#include <convoy/error.hpp>

#include <algorithm>
#include <numbers>

namespace convoy {
namespace {

constexpr float one_degree = std::numbers::pi_v<float> / 180;
constexpr std::size_t trend_points = 101;

float uniform(Random& random, double low, double high) {
    return static_cast<float>(random.uniform(low, high));
}

Vec2 turned(Vec2 v, float angle) {
    return v * std::cos(angle) + perpendicular(v) * std::sin(angle);
}

/// A B-spline whose control polygon turns by less than 45 degrees at each bend.
Polyline global_trend(int bends, Random& random) {
    Vec2 heading = turned({1, 0}, uniform(random, 0, 360) * one_degree);
    float side = random.below(2) == 0 ? 1 : -1;
    Polyline polygon{Vec2(0)};
    for (int leg = 0; leg <= bends; ++leg) {
        polygon.push_back(polygon.back() + heading * uniform(random, 0.8, 1.2));
        heading = turned(heading, side * uniform(random, 20, 45) * one_degree);
        side = -side;
    }
    const Polyline controls = spline_controls(polygon);
    Polyline curve;
    for (std::size_t i = 0; i + 3 < controls.size(); i += 3)
        for (int step = 0; step <= 32; ++step)
            curve.push_back(cubic_bezier(controls[i], controls[i + 1], controls[i + 2], controls[i + 3],
                                         static_cast<float>(step) / 32));
    const float scale = 1 / path_length(curve);
    for (Vec2& point : curve)
        point *= scale;
    return resample(curve, trend_points);
}

/// A side road that meets the trend at one of its points.
struct Branch {
    std::size_t at;
    Vec2 far_end;
};

/// Branches lean away from the trend and alternate sides, so that none crosses another.
std::vector<Branch> plant(const Polyline& trend, int count, HotspotKind kind, Random& random) {
    const bool joins = kind == HotspotKind::converging;
    float side = random.below(2) == 0 ? 1 : -1;
    std::vector<Branch> branches;
    for (int i = 0; i < count; ++i) {
        // Convergences share the stretch from 20% to 45% of the trend, and divergences its mirror image.
        const auto from_end = static_cast<std::size_t>(20 + 25 * (i + random.uniform(0.1, 0.9)) / count);
        const std::size_t at = joins ? from_end : trend_points - 1 - from_end;
        const Vec2 heading = direction(trend[at + 1] - trend[at - 1]) * (joins ? -1.0F : 1.0F);
        const Vec2 away = turned(heading, side * uniform(random, 40, 70) * one_degree);
        branches.push_back({at, trend[at] + away * uniform(random, 0.2, 0.3)});
        side = -side;
    }
    std::ranges::sort(branches, {}, &Branch::at);
    return branches;
}

/// An offset for a track's end that keeps it clear of the ends in `taken`, if there is room.
Vec2 scatter_end(Vec2 end, Polyline& taken, Random& random) {
    constexpr float spread = 0.04F;
    constexpr float clearance = 0.014F;
    constexpr std::size_t room = 64;
    Vec2 offset(0);
    for (int attempt = 0; attempt < 50; ++attempt) {
        const float distance = spread * std::sqrt(uniform(random, 0, 1));
        offset = turned({distance, 0}, uniform(random, 0, 360) * one_degree);
        if (taken.size() >= room)
            return offset;
        if (std::ranges::none_of(taken,
                                 [&](Vec2 other) { return glm::distance(other, end + offset) < clearance; }))
            break;
    }
    taken.push_back(end + offset);
    return offset;
}

/// Bends `road` by smooth noise, and by larger offsets at its ends.
Polyline perturbed(const Polyline& road, Polyline& starts, Polyline& ends, Random& random) {
    constexpr std::size_t fixes = 40;
    const std::vector<float> knots{0, 0.15F, 0.325F, 0.5F, 0.675F, 0.85F, 1};
    Polyline offsets(knots.size());
    for (Vec2& offset : offsets)
        offset = Vec2(DVec2{random.normal(), random.normal()} * 0.008);
    offsets.front() = scatter_end(road.front(), starts, random);
    offsets.back() = scatter_end(road.back(), ends, random);
    Polyline track = resample(road, fixes);
    for (std::size_t i = 0; i < fixes; ++i)
        track[i] += interpolate<Vec2>(knots, offsets, static_cast<float>(i) / (fixes - 1));
    return track;
}

} // namespace

PlantedData generate_planted_hotspots(const PlantedParams& params) {
    if (params.bends < 1 || params.bends > 2 || params.convergences < 0 || params.divergences < 0 ||
        params.tracks == 0)
        throw UsageError("planted hotspots take 1 or 2 bends, 0 or more branches, and at least one track");
    Random random(params.seed);
    const Polyline trend = global_trend(params.bends, random);
    const std::vector<Branch> entries = plant(trend, params.convergences, HotspotKind::converging, random);
    const std::vector<Branch> exits = plant(trend, params.divergences, HotspotKind::diverging, random);

    Ragged<Vec2> tracks;
    Polyline starts;
    Polyline ends;
    for (std::size_t i = 0; i < params.tracks; ++i) {
        // Every pairing of a way in with a way out, in turn; the last of each is the trend's own end.
        const std::size_t entry = i % (entries.size() + 1);
        const std::size_t exit = i / (entries.size() + 1) % (exits.size() + 1);
        Polyline road;
        if (entry < entries.size())
            road.push_back(entries[entry].far_end);
        const std::size_t last = exit < exits.size() ? exits[exit].at : trend_points - 1;
        for (std::size_t at = entry < entries.size() ? entries[entry].at : 0; at <= last; ++at)
            road.push_back(trend[at]);
        if (exit < exits.size())
            road.push_back(exits[exit].far_end);
        tracks.add(perturbed(road, starts, ends, random));
    }

    const Box extent = Box::around(tracks.values());
    const auto fitted = [&](Vec2 point) {
        return DVec2((point - extent.centre()) / extent.longer_side()) * 0.9 + 0.5;
    };
    PlantedData result;
    result.trajectories.source = "planted hotspots";
    for (std::size_t i = 0; i < tracks.size(); ++i) {
        std::vector<DVec2> fixes(tracks[i].size());
        std::ranges::transform(tracks[i], fixes.begin(), fitted);
        result.trajectories.add(std::to_string(i), fixes);
    }
    for (const Branch& branch : entries)
        result.hotspots.push_back({fitted(trend[branch.at]), HotspotKind::converging});
    for (const Branch& branch : exits)
        result.hotspots.push_back({fitted(trend[branch.at]), HotspotKind::diverging});
    return result;
}

} // namespace convoy
