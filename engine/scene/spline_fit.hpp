#pragma once

#include "scene/scene.hpp"

#include <span>
#include <vector>

namespace convoy {

/// A moment of a motion.
struct MotionSample {
    float time;
    Vec2 place;
    Vec2 velocity;
};

/// A spline with continuous velocity through the first and last sample, and through as few of the others
/// as keeps it within `tolerance` of them all. Times must rise.
std::vector<Key> fit_spline(std::span<const MotionSample> samples, float tolerance);

/// A spline along `path` from time `start` to `end`, at an even pace but for a slow start and finish.
std::vector<Key> spline_along(std::span<const Vec2> path, float start, float end);

} // namespace convoy
