#pragma once

#include "methods/routeflow/motion/turn.hpp"
#include "methods/routeflow/unobserved.hpp"

// The layers that show where packs go. `turns` are the scene's chapters.
namespace convoy::routeflow {

struct RouteLook {
    bool always = false; ///< All routes show all the time, and not each from its turn on.
    bool muted = false;  ///< They stand back, as some objects are followed or have colours of their own.
};

/// The layer "routes": a flow map, in which width grows with traffic. A group's routes light up for its turn,
/// and all light up at the end. `gaps` are those in the tracks of each group.
void draw_routes(SceneData& scene, std::span<const Turn> turns, const Ragged<Gap>& gaps, RouteLook look);

/// The layer "hotspots": a ring for each, in its group's turn. The major ones say what happens there.
void draw_hotspots(SceneData& scene, std::span<const Turn> turns);

} // namespace convoy::routeflow
