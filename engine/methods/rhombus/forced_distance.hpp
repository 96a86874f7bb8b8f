#pragma once

#include "methods/rhombus/group_paths.hpp"

// Section 4.3: waypoint location.
namespace convoy::rhombus {

/// Moves waypoints along their lines, away from all others within `distance` but those of their own rhombi.
/// Among more than 512, each iteration takes the push of a different even sample of them.
void force_distance(Waypoints& waypoints, float distance, const Progress& progress);

/// The two parameters that say how far aside waypoints lie.
struct WaypointSpread {
    double alpha;   ///< Radians.
    float distance; ///< The forced distance.

    bool operator==(const WaypointSpread&) const = default;
};

/// For paths that a search has found at the `usual` spread. Their rhombi widen or narrow to the `wanted` one,
/// and their waypoints go as much further as its forced distance would push them. Searching anew would make
/// them jump.
void respread(std::span<GroupPath> paths, WaypointSpread usual, WaypointSpread wanted,
              const Progress& progress);

} // namespace convoy::rhombus
