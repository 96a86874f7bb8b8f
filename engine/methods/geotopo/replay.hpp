#pragma once

#include "methods/geotopo/cast.hpp"
#include "methods/geotopo/diamonds.hpp"
#include "methods/geotopo/picture.hpp"
#include "scene/encoding.hpp"

namespace convoy::geotopo {

/// Adds the moving diamonds, and a ring on each node while people meet there. Returns each person's point;
/// no_index for one who is hidden.
std::vector<Index> add_replay(SceneData& scene, const Picture& picture, std::span<const Walk> walks,
                              const ReplayClock& clock, const Cast& cast);

/// Adds the layer "clock", in the frame's upper right corner, from the scene's readings.
void add_clock(SceneData& scene);

} // namespace convoy::geotopo
