#pragma once

#include "methods/rhombus/waypoints.hpp"

// Section 4.3: waypoint location.
namespace convoy::rhombus {

/// Moves waypoints along their lines, away from all others within `distance` but those of their own rhombi.
/// Among more than 512, each iteration takes the push of a different even sample of them.
void force_distance(Waypoints& waypoints, float distance, const Progress& progress);

} // namespace convoy::rhombus
