#pragma once

#include "render/draw_list.hpp"

// What drawing costs, in pixels shaded at 1080p. It only decides what is worth keeping as a picture, so it
// may be off by half. The ratios are those of a software renderer, where it matters most.
namespace convoy {

constexpr float frame_pixels = 1920 * 1080;
constexpr float backdrop_cost = frame_pixels / 16;  ///< Of copying a picture, in place of clearing the frame.
constexpr float inspection_cost = 2 * frame_pixels; ///< Of finding the tiles of an overlay that have ink.

/// Of blending an overlay over the frame.
inline float overlay_cost(const Cells& cells) {
    return frame_pixels * (0.06F + static_cast<float>(cells.count()) / static_cast<float>(cells.size()));
}

/// Sets its `cost` and its `cells`, from a few of its marks at a moment when it is seen.
void estimate_cost(const SceneData& scene, const DrawList& list, Batch& batch);

} // namespace convoy
