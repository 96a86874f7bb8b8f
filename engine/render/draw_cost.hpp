#pragma once

#include "render/draw_list.hpp"

// What drawing costs, in pixels shaded at 1080p. It only decides what is worth keeping as a picture, so it
// may be off by half. The ratios are those of a software renderer, where it matters most.
namespace convoy {

constexpr float picture_cost = 1920 * 1080;       ///< Of blending a kept picture over the frame.
constexpr float backdrop_cost = picture_cost / 8; ///< Of copying one, in place of clearing the frame.

/// From a few of its marks, at a moment when it is seen.
float estimate_cost(const SceneData& scene, const DrawList& list, const Batch& batch);

} // namespace convoy
