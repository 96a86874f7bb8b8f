#pragma once

#include "methods/rhombus/group_paths.hpp"

namespace convoy::rhombus {

/// The paths from one time step to the next.
struct Paths {
    Waypoints waypoints; ///< The model's; none for ScatterMethod::straight, or when avoiding.
    std::vector<GroupPath>
        group_paths; ///< For each edge of the cluster graph; none for ScatterMethod::straight.
};

/// All that is worked out before there is a scene. The vectors have an entry for each transition.
struct Plan {
    Selection selection;
    std::vector<ClusterGraph> graphs;
    std::vector<Paths> paths;
};

/// When things happen, in seconds. The chart rests at each time step.
struct Schedule {
    float moving;
    float resting;

    explicit Schedule(const RhombusParams& params)
        : moving(static_cast<float>(params.step_seconds)), resting(moving / 5) {}

    /// `share` of the way through a transition.
    [[nodiscard]] float time(std::size_t transition, float share) const {
        return resting + static_cast<float>(transition) * (moving + resting) + share * moving;
    }
};

} // namespace convoy::rhombus
