#pragma once

#include "scene/frame_clock.hpp"
#include "scene/scene.hpp"

// Appendix A of "RouteFlow: Trajectory-Aware Animated Transitions". Paths are in the scene.
namespace convoy {

/// The way that each object goes over the frames, seat and all.
Ragged<Vec2> travelled_paths(const SceneData& scene, const FrameClock& clock);

/// The mean, over pairs of paths, of their dynamic-time-warping cost per point, with each resampled to 50.
double deviation(const Ragged<Vec2>& originals, const Ragged<Vec2>& paths);

/// The pixels that `paths` touch over those that `originals` touch, at 1024 pixels to the extent.
double ink_ratio(const Ragged<Vec2>& originals, const Ragged<Vec2>& paths);

} // namespace convoy
