#pragma once

#include <convoy/app/playback.hpp>
#include <convoy/app/widgets.hpp>
#include <convoy/scene/scene.hpp>

namespace convoy {

/// Play and pause, a bar of the scene's chapters to scrub along, the clock, the rate and looping; with their
/// keys. `seconds` is the length that the clock shows.
void timeline_panel(const Scene& scene, double seconds, Playback& playback, Landmarks& landmarks);

} // namespace convoy
