#pragma once

#include "methods/rhombus/group_paths.hpp"
#include "scene/spline_fit.hpp"

// One point's way through one transition, whose time runs from 0 to 1. Between its samples, a way is the
// cubic curve that has their places and velocities.
namespace convoy::rhombus {

struct Trip {
    Vec2 from;
    Vec2 to;
    bool eased; ///< Slow in and slow out, and not at an even pace.
};

void go_straight(const Trip& trip, std::vector<MotionSample>& way);

/// As the thesis has it: with the group's carrier, at an offset. It is always eased.
void go_with_group(const Trip& trip, const GroupPath& path, ScatterMethod method,
                   std::vector<MotionSample>& way);

/// What keeps a way true to the data.
struct WayLimits {
    Box range;    ///< It stays inside,
    float detour; ///< and is at most this many times as long as the straight one.
};

/// Draws a way of go_with_group() towards the straight one, just so far that it keeps the limits and never
/// turns back. A point that moves much farther than its cluster is wide so stays with its group, and one that
/// hardly moves does not zigzag as in section 5.2.4.
void rein_in(const Trip& trip, const WayLimits& limits, std::vector<MotionSample>& way);

/// The cloud makes a quarter turn about its middle for each axis that `turns`, first about the vertical one,
/// and is seen without perspective ("Comparative Evaluation of Animated Scatter Plot Transitions"). An axis
/// that does not turn goes straight.
void go_by_rotation(const Trip& trip, glm::bvec2 turns, std::vector<MotionSample>& way);

} // namespace convoy::rhombus
