#pragma once

#include "scene/scene.hpp"
#include "studio/playback.hpp"
#include "studio/widgets/widgets.hpp"

namespace convoy {

/// Play and pause, a bar of the scene's chapters to scrub along, the clock, the rate and looping. `seconds`
/// is the length that the clock shows.
void timeline_panel(const SceneData& scene, double seconds, Playback& playback, Landmarks& landmarks);

/// Space, the arrows, Home and End.
void take_timeline_keys(double seconds, Playback& playback);

} // namespace convoy
