#pragma once

#include "data/regions.hpp"
#include "scene/scene.hpp"

namespace convoy {

/// Adds the layer "map": a graticule, and `land` (in degrees) with its outlines, through the scene's
/// projection. It starts hidden if the extent is too small for a world map to be right.
void add_basemap(SceneData& scene, const Regions& land);

} // namespace convoy
