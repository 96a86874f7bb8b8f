#pragma once

#include "methods/rhombus/group_paths.hpp"

namespace convoy::rhombus {

/// The paths from one time step to the next.
struct Paths {
    Waypoints waypoints; ///< The model's; none when avoiding, or where there are no group paths.
    std::vector<GroupPath>
        group_paths; ///< For each edge of the cluster graph; none unless separated or bundled.
};

/// When things happen, in seconds.
struct Schedule {
    float moving = 2;
    float resting = 0.4F; ///< At each time step but the first and the last; 0 if the film flows through them.
    float lead = 0.4F;    ///< At the first and at the last.

    Schedule() = default;
    /// Without params.step_seconds, a film of more transitions than fit into 40 seconds flows.
    Schedule(const RhombusParams& params, const Selection& selection);

    [[nodiscard]] bool flows() const { return resting == 0; }
    /// `share` of the way through a transition.
    [[nodiscard]] float time(std::size_t transition, float share) const {
        return lead + static_cast<float>(transition) * (moving + resting) + share * moving;
    }
    [[nodiscard]] float duration(std::size_t transitions) const {
        return transitions == 0 ? 1 : time(transitions - 1, 1) + lead;
    }
};

/// All that is worked out before there is a scene. The vectors have an entry for each transition.
struct Plan {
    Selection selection;
    Schedule schedule{};
    std::vector<ClusterGraph> graphs{};
    std::vector<Paths> paths{};
};

} // namespace convoy::rhombus
