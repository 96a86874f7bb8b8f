#pragma once

#include "methods/rhombus/waypoints.hpp"
#include "scene/scene.hpp"

// Section 3.4: animations from waypoints. Time runs from 0 to 1 over a transition, a third to each stage.
namespace convoy::rhombus {

/// How one group travels. Each member is at the group's carrier plus an offset of its own.
struct GroupPath {
    Vec2 start;
    std::array<Vec2, 2> waypoints;
    Vec2 end;
    float departure = 0; ///< When it sets off,
    float arrival = 1;   ///< and when it arrives.
    Vec2 swirl{0};       ///< How far members swing out (x) and round (y) while the group changes its shape.
};

/// From each start cluster's centre, by the edge's waypoints, to its end cluster's.
std::vector<GroupPath> make_group_paths(const ClusterGraph& graph, const Waypoints& waypoints);

/// Straight towards the first waypoint as far as C1, a cubic Bézier by both waypoints to C2, then straight
/// to the end. The first and last stage ease, so the speed has no jump.
std::array<Key, 4> carrier_keys(const GroupPath& path);

/// The offset of a member that goes from `from` to `to`, over the whole transition.
std::vector<Key> offset_keys(const GroupPath& path, Vec2 from, Vec2 to, ScatterMethod method);

} // namespace convoy::rhombus
