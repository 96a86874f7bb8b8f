#pragma once

#include "core/progress.hpp"
#include "scene/frame_clock.hpp"
#include "scene/scene.hpp"

namespace convoy {

/// Section 5.1 of "RouteFlow: Trajectory-Aware Animated Transitions", counted as its authors count them:
/// only pairs that are both under way, with distances between rims. Lower is better. Lengths are in the
/// scene.
struct MotionMetrics {
    double overall_occlusion = 0;      ///< The share of all pairs that overlap, over all frames.
    double within_group_occlusion = 0; ///< The same within a group, over its frames; the mean over groups.
    double deformation = 0;            ///< How much the gap between group mates changes in a frame.
    double dispersion = 0;             ///< The gap between group mates.
    double overlapped = 0;             ///< The share of moving objects that overlap another moving one.
};

/// Takes time in proportion to the frames and the square of the largest group.
MotionMetrics measure_motion(const SceneData& scene, const FrameClock& clock, const Progress& progress);

} // namespace convoy
