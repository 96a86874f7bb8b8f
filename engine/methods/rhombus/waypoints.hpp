#pragma once

#include "methods/rhombus/cluster_graph.hpp"

// Sections 3.2 and 3.3: rhombi, and the lines on which waypoints lie.
namespace convoy::rhombus {

/// How far along its shortest edge a waypoint lies.
constexpr float waypoint_share = 7.0F / 18;

struct Waypoint {
    Vec2 middle;   ///< On the centre line of the rhombi that share it.
    Vec2 across;   ///< The unit direction of its line.
    float low = 0; ///< The line's ends, from the middle.
    float high = 0;
    float shift = 0; ///< Where on the line it is.

    [[nodiscard]] Vec2 place() const { return middle + across * shift; }
};

struct Waypoints {
    std::vector<Waypoint> all;
    std::vector<std::array<Index, 2>> of; ///< For each edge, the waypoint at its source and at its target.
};

/// The corners of the rhombus from `from` to `to`, counter-clockwise. `alpha` is in radians.
std::array<Vec2, 4> rhombus_corners(Vec2 from, Vec2 to, double alpha);

/// The fewest waypoints at each vertex, each in the middle of its line.
Waypoints place_waypoints(const ClusterGraph& graph, double alpha);

} // namespace convoy::rhombus
