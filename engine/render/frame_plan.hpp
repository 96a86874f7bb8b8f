#pragma once

#include "render/draw_list.hpp"

// For each slice of time, what a frame draws, and which runs of that are drawn once and kept as pictures.
namespace convoy {

enum class PassKind : std::uint8_t {
    direct,   ///< Drawn into the frame.
    backdrop, ///< Drawn over the background into a picture, which the frame starts as a copy of.
    overlay,  ///< Drawn into a clear picture, which is blended over the frame.
};

struct Pass {
    PassKind kind = PassKind::direct;
    std::vector<Draw> draws{};
    /// A picture need not be drawn again while it has the same content, from the same view. With no_index, it
    /// differs in each frame.
    Index content = no_index;
    Index opacity_mark = no_index; ///< Of an overlay that fades as a whole.
};

/// For each slice, its passes from the back to the front.
using FramePlan = std::vector<std::vector<Pass>>;

/// `shown` tells for each layer whether it is drawn. A frame depends only on its time, not on those before
/// it.
FramePlan plan_frames(const DrawList& list, const std::vector<bool>& shown);

} // namespace convoy
