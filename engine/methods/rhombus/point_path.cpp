#include "methods/rhombus/point_path.hpp"

#include <numbers>

namespace convoy::rhombus {
namespace {

MotionSample straight_sample(const Trip& trip, float time) {
    const Vec2 move = trip.to - trip.from;
    return trip.eased
               ? MotionSample{time, trip.from + move * smoothstep(time), move * (6 * time * (1 - time))}
               : MotionSample{time, trip.from + move * time, move};
}

/// Adds a spline's place and velocity at the sample's time to it.
void add_spline(MotionSample& sample, std::span<const Key> keys) {
    const auto after = std::ranges::upper_bound(keys, sample.time, {}, &Key::time);
    if (after == keys.begin() || after == keys.end()) {
        sample.place += after == keys.begin() ? keys.front().point : keys.back().point;
        return;
    }
    const Key& a = after[-1];
    const Key& b = *after;
    const float u = (sample.time - a.time) / (b.time - a.time);
    sample.place += cubic_bezier(a.point, a.out, b.in, b.point, u);
    sample.velocity +=
        3 / (b.time - a.time) *
        ((1 - u) * (1 - u) * (a.out - a.point) + 2 * u * (1 - u) * (b.in - a.out) + u * u * (b.point - b.in));
}

/// The Bézier control points from one sample to the next.
std::array<Vec2, 4> controls_between(const MotionSample& a, const MotionSample& b) {
    const float third_of_time = (b.time - a.time) / 3;
    return {a.place, a.place + a.velocity * third_of_time, b.place - b.velocity * third_of_time, b.place};
}

/// How much of a change from `safe` to `tried` can be made before the value falls below 0.
float share_above_zero(float safe, float tried) {
    return tried >= 0 ? 1 : std::max(safe, 0.0F) / (std::max(safe, 0.0F) - tried);
}

} // namespace

void go_straight(const Trip& trip, std::vector<MotionSample>& way) {
    way = {straight_sample(trip, 0), straight_sample(trip, 1)};
}

void go_with_group(const Trip& trip, const GroupPath& path, ScatterMethod method,
                   std::vector<MotionSample>& way) {
    const std::array<Key, 4> carrier = carrier_keys(path);
    const std::vector<Key> offset = offset_keys(path, trip.from, trip.to, method);
    way.assign(1, {0, trip.from, Vec2(0)});
    for (const std::span<const Key> keys : {std::span(offset), std::span<const Key>(carrier)}) {
        for (const Key& key : keys) {
            constexpr float same_time = 1e-3F;
            const auto later = std::ranges::upper_bound(way, key.time + same_time, {}, &MotionSample::time);
            if (later[-1].time > key.time - same_time || key.time > 1 - same_time)
                continue;
            MotionSample& sample = *way.insert(later, {key.time, Vec2(0), Vec2(0)});
            add_spline(sample, carrier);
            add_spline(sample, offset);
        }
    }
    way.push_back({1, trip.to, Vec2(0)});
}

// A Bézier curve keeps inside its control points, is no longer than they are, and does not turn back if they
// do not.
void rein_in(const Trip& trip, const WayLimits& limits, std::vector<MotionSample>& way) {
    const Trip eased{trip.from, trip.to, true};
    const Vec2 ahead = direction(trip.to - trip.from);
    if (!trip.eased) { // The thesis's stages would make the pace throb, so only the swerve to the side is
                       // kept.
        for (MotionSample& sample : way) {
            const MotionSample from_eased = straight_sample(eased, sample.time);
            sample.place -= ahead * glm::dot(sample.place - from_eased.place, ahead);
            sample.velocity -= ahead * glm::dot(sample.velocity - from_eased.velocity, ahead);
        }
    }
    // Calls visit(straight step, its swerve, straight place, its swerve) for each side of the control
    // polygon.
    const auto for_each_side = [&](const auto& visit) {
        for (std::size_t k = 0; k + 1 < way.size(); ++k) {
            const auto own = controls_between(way[k], way[k + 1]);
            const auto from_eased = controls_between(straight_sample(eased, way[k].time),
                                                     straight_sample(eased, way[k + 1].time));
            const auto plain =
                controls_between(straight_sample(trip, way[k].time), straight_sample(trip, way[k + 1].time));
            for (std::size_t c = 1; c < own.size(); ++c)
                visit(plain[c] - plain[c - 1], own[c] - from_eased[c] - (own[c - 1] - from_eased[c - 1]),
                      plain[c], own[c] - from_eased[c]);
        }
    };
    constexpr float rounding = 1e-6F;
    float kept = 1;
    for_each_side([&](Vec2 step, Vec2 step_swerve, Vec2 place, Vec2 swerve) {
        kept = std::min(
            kept, share_above_zero(glm::dot(step, ahead), glm::dot(step + step_swerve, ahead) + rounding));
        for (const int axis : {0, 1})
            for (const float room :
                 {place[axis] - limits.range.min[axis], place[axis] - limits.range.max[axis]})
                if (room * swerve[axis] < 0)
                    kept = std::min(kept, std::abs(room / swerve[axis]));
    });
    const float direct = glm::distance(trip.from, trip.to);
    float length = 0;
    for_each_side(
        [&](Vec2 step, Vec2 step_swerve, Vec2, Vec2) { length += glm::length(step + kept * step_swerve); });
    kept *= share_above_zero((limits.detour - 1) * direct,
                             limits.detour * direct - length); // Length is convex in it.

    for (MotionSample& sample : way) {
        const MotionSample from_eased = straight_sample(eased, sample.time);
        const MotionSample plain = straight_sample(trip, sample.time);
        sample.place = plain.place + kept * (sample.place - from_eased.place);
        sample.velocity = plain.velocity + kept * (sample.velocity - from_eased.velocity);
    }
}

void go_by_rotation(const Trip& trip, glm::bvec2 turns, std::vector<MotionSample>& way) {
    constexpr int pieces_a_turn = 6;
    constexpr float quarter_turn = std::numbers::pi_v<float> / 2;
    const int count = turns.x && turns.y ? 2 : 1;
    way.clear();
    for (int k = 0; k <= count * pieces_a_turn; ++k) {
        MotionSample& sample = way.emplace_back(
            straight_sample(trip, static_cast<float>(k) / static_cast<float>(count * pieces_a_turn)));
        for (const int axis : {0, 1}) {
            if (!turns[axis])
                continue;
            const float u =
                std::clamp(sample.time * static_cast<float>(count) - (count == 2 && axis == 1 ? 1.0F : 0.0F),
                           0.0F, 1.0F);
            const float angle = quarter_turn * smoothstep(u);
            const float shown = trip.from[axis] - 0.5F;
            const float depth = trip.to[axis] - 0.5F;
            sample.place[axis] = 0.5F + shown * std::cos(angle) + depth * std::sin(angle);
            sample.velocity[axis] = (depth * std::cos(angle) - shown * std::sin(angle)) * quarter_turn * 6 *
                                    u * (1 - u) * static_cast<float>(count);
        }
    }
}

} // namespace convoy::rhombus
