#pragma once

#include "data/point_frames.hpp"

#include <cstdint>

// The scenarios of "Optimizing Staged Transitions for Scatter Plots", section 5.1.
namespace convoy {

enum class Scenario : std::uint8_t {
    single_end, ///< All clusters merge into one large one near the middle.
    trend,      ///< Every point moves from left to right.
    random,     ///< Clusters start and end anywhere.
};

struct ScenarioParams {
    Scenario scenario = Scenario::random;
    std::uint32_t seed = 1;
    /// Each start cluster goes whole to one end cluster. Otherwise each point picks its own.
    bool whole_clusters = false;
};

/// Two time steps in the unit square, starting with 16 clusters of 3 to 8 points that do not overlap.
PointFrames generate_scenario(const ScenarioParams& params);

} // namespace convoy
