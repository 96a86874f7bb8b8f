#include "scene/spline_fit.hpp"

#include "core/polyline.hpp"

namespace convoy {
namespace {

bool spans_well(std::span<const MotionSample> samples, float tolerance) {
    const MotionSample& a = samples.front();
    const MotionSample& b = samples.back();
    const float third = (b.time - a.time) / 3;
    return std::ranges::all_of(samples.subspan(1, samples.size() - 2), [&](const MotionSample& sample) {
        const Vec2 fitted = cubic_bezier(a.place, a.place + a.velocity * third, b.place - b.velocity * third,
                                         b.place, (sample.time - a.time) / (b.time - a.time));
        return length2(fitted - sample.place) <= tolerance * tolerance;
    });
}

/// The share of a journey spent gathering speed, and again losing it.
constexpr float ramp = 0.2F;

struct Pace {
    float time;  ///< From 0 to 1.
    float speed; ///< In path lengths per journey time.
};

/// When and how fast the share `covered` of a path is passed, with constant acceleration on the ramps.
Pace pace_at(float covered) {
    constexpr float cruise = 1 / (1 - ramp);
    const float from_end = std::min(covered, 1 - covered);
    if (from_end >= cruise * ramp / 2)
        return {ramp / 2 + covered / cruise, cruise};
    const float time = std::sqrt(2 * ramp * std::max(from_end, 0.0F) / cruise);
    return {covered < 0.5F ? time : 1 - time, cruise * time / ramp};
}

} // namespace

std::vector<Key> fit_spline(std::span<const MotionSample> samples, float tolerance) {
    std::vector<Key> keys;
    for (std::size_t at = 0, next = 0; at < samples.size(); at = next) {
        const MotionSample& sample = samples[at];
        Key key{sample.time, 0, sample.place, sample.place, sample.place};
        if (!keys.empty())
            key.in -= sample.velocity * ((sample.time - keys.back().time) / 3);
        // Reaching half as far again each time keeps a long, steady stretch linear in its samples.
        next = at + 1;
        while (next + 1 < samples.size()) {
            const std::size_t farther = std::min(next + 1 + (next - at) / 2, samples.size() - 1);
            if (!spans_well(samples.subspan(at, farther - at + 1), tolerance))
                break;
            next = farther;
        }
        if (next < samples.size())
            key.out += sample.velocity * ((samples[next].time - sample.time) / 3);
        keys.push_back(key);
    }
    return keys;
}

std::vector<Key> spline_along(std::span<const Vec2> path, float start, float end) {
    const float length = path_length(path);
    // Steps of at most 1/200 of the extent round off corners by less than an object's radius.
    const auto steps = static_cast<std::size_t>(std::clamp(length * 200, 32.0F, 2000.0F));
    const Polyline places = resample(path, steps + 1);
    std::vector<MotionSample> samples;
    for (std::size_t i = 0; i <= steps; ++i) {
        const Pace pace = pace_at(static_cast<float>(i) / static_cast<float>(steps));
        const Vec2 chord = places[std::min(i + 1, steps)] - places[i > 0 ? i - 1 : 0];
        samples.push_back({start + pace.time * (end - start), places[i],
                           chord * (static_cast<float>(steps) / 2 * pace.speed / (end - start))});
    }
    return fit_spline(samples, 1e-4F);
}

} // namespace convoy
