#pragma once

#include "data/hotspot_kind.hpp"
#include "data/trajectories.hpp"

#include <cstdint>

namespace convoy {

/// The synthetic data of "RouteFlow: Trajectory-Aware Animated Transitions", appendix C.1.
struct PlantedParams {
    int bends = 1;           ///< Of the global trend: 1 or 2.
    int convergences = 1;    ///< Branches that join the trend.
    int divergences = 1;     ///< Branches that leave it.
    std::size_t tracks = 30; ///< How many.
    std::uint32_t seed = 1;
};

struct PlantedHotspot {
    DVec2 position;
    HotspotKind kind;
};

struct PlantedData {
    Trajectories trajectories;            ///< Within the unit square.
    std::vector<PlantedHotspot> hotspots; ///< The ground truth, in order along the trend.
};

PlantedData generate_planted_hotspots(const PlantedParams& params);

} // namespace convoy
