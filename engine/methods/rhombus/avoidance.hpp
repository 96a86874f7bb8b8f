#pragma once

#include "methods/rhombus/group_paths.hpp"

// Past the thesis: group_paths chosen to cut overlap directly, without the zigzag of section 5.2.4.
namespace convoy::rhombus {

struct AvoidanceProblem {
    const ClusterGraph& graph;
    std::span<const Vec2> from; ///< For each object.
    std::span<const Vec2> to;
    std::span<const float> radii;
    float normal_radius;
    double alpha; ///< Radians.
    ScatterMethod method;
    std::uint32_t seed;
};

/// Each group goes from its own middle to its own middle, so no member overshoots by following a cluster's
/// centre. Group by group, a seeded search then tries waypoints across the group's rhombus and delays of up
/// to a fifth of the transition, and keeps what overlaps the other groups least.
std::vector<GroupPath> find_avoiding_paths(const AvoidanceProblem& problem, const Progress& progress);

} // namespace convoy::rhombus
