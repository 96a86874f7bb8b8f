#pragma once

#include "data/regions.hpp"
#include "scene/scene.hpp"

namespace convoy {

/// Adds the layer "map": a graticule, and `land` (in degrees) with its outlines, through the scene's
/// projection. It starts hidden if the data window is too small for a world map to be right.
void add_basemap(Scene& scene, const Regions& land);

} // namespace convoy
