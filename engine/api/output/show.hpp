#pragma once

#include "scene/scene.hpp"

namespace convoy {

/// Plays a scene in a window, and returns when that is closed. Throws Error if there is no display.
void show(const SceneData& scene);

} // namespace convoy
