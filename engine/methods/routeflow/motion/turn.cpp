#include "methods/routeflow/motion/turn.hpp"

#include "core/parallel.hpp"
#include "scene/spline_fit.hpp"

namespace convoy::routeflow {

Ragged<Key> fit_splines(const Motion& motion, std::span<const float> radii, float tolerance) {
    constexpr float finest = 1e-4F; // A tenth of a pixel.
    const auto fit = [&, samples = std::vector<MotionSample>()](std::size_t rider,
                                                                std::vector<Key>& keys) mutable {
        const std::span<const Vec2> places = motion.places[rider];
        samples.clear();
        for (std::size_t k = 0; k < places.size(); ++k) {
            const bool inside = k > 0 && k + 1 < places.size();
            samples.push_back({static_cast<float>(motion.starts[rider] + static_cast<int>(k)) * motion.tick,
                               places[k],
                               inside ? (places[k + 1] - places[k - 1]) / (2 * motion.tick) : Vec2(0)});
        }
        keys = fit_spline(samples, std::max(radii[rider] * tolerance, finest));
    };
    return parallel_rows<Key>(radii.size(), fit);
}

void set_times(Turn& turn, std::vector<Interval> journeys, float spread) {
    constexpr float boarding_time = 0.06F; // In which a rider is still close to its start or its end.
    const auto few = std::ssize(journeys) / 3;
    turn.span = {std::ranges::min(journeys, {}, &Interval::start).start - spread / 2 - easing_time,
                 std::ranges::max(journeys, {}, &Interval::end).end + spread / 2 + easing_time};
    const float quarter = (turn.span.end - turn.span.start) / 4;
    std::ranges::nth_element(journeys, journeys.begin() + few, {}, &Interval::start);
    turn.busy.start =
        std::min(journeys.begin()[few].start - spread / 4 + boarding_time, turn.span.start + quarter);
    std::ranges::nth_element(journeys, journeys.begin() + few, std::greater(), &Interval::end);
    turn.busy.end = std::max(journeys.begin()[few].end + spread / 4 - boarding_time, turn.span.end - quarter);
}

std::vector<Slot> schedule(std::span<const Turn> turns) {
    constexpr float longest_at_normal_speed = 3;
    std::vector<Slot> slots;
    for (const Turn& turn : turns) {
        const float scale =
            std::min(std::sqrt(longest_at_normal_speed / (turn.span.end - turn.span.start)), 1.0F);
        const float handover = slots.empty() ? 0 : slots.back().chapter.end;
        const float offset = std::max(handover - turn.busy.start * scale, -turn.span.start * scale);
        slots.push_back({offset, scale, {handover, offset + turn.busy.end * scale}});
    }
    return slots;
}

} // namespace convoy::routeflow
