#pragma once

#include "methods/routeflow/layout/seating.hpp"

// Section 4.3: interpolation, with slow in and slow out.
namespace convoy::routeflow {

/// The riders of one group at evenly spaced ticks of the clock of Paths::times.
struct Motion {
    float tick = 0;          ///< The time between two.
    std::vector<int> starts; ///< For each rider, the tick of its first place.
    Ragged<Vec2> places;     ///< For each rider, from its very start to its very end.
};

/// When each of a group's riders would start and end, if it kept time with the scan line all the way.
std::vector<Interval> timetable(const Paths& paths, std::span<const float> times);

/// How long before the first start of a timetable a rider may stir, and how long after its last end.
constexpr float easing_time = 0.05F;

/// Takes each rider through its seat at each station, at that station's time, so packs meet and part at the
/// same moment. It then smooths that over time. Smoothing is linear, so it rounds corners and eases each
/// journey in and out while packs keep their shape and their timing. A `coarse` motion has half the ticks.
Motion interpolate_motion(const Paths& paths, const Ragged<Vec2>& routes, std::span<const float> times,
                          const Seating& seating, bool coarse);

} // namespace convoy::routeflow
