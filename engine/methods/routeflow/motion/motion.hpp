#pragma once

#include "methods/routeflow/layout/seats.hpp"

// Section 4.3: interpolation, with slow in and slow out.
namespace convoy::routeflow {

/// The riders of one group at evenly spaced ticks of the clock of time_stops().
struct Motion {
    float tick = 0;          ///< The time between two.
    std::vector<int> starts; ///< For each rider, the tick of its first place.
    Ragged<Vec2> places;     ///< For each rider, from its very start to its very end.
};

/// Takes each rider through its seat at each of its stops, and smooths that over time. Smoothing is linear,
/// so it rounds corners and eases each journey in and out while packs keep their shape and their timing.
Motion interpolate_motion(const Network& network, const Seats& seats, std::span<const float> times);

} // namespace convoy::routeflow
