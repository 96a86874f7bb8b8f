#pragma once

#include "render/camera.hpp"

#include <cstdint>
#include <span>
#include <vector>

namespace convoy {

/// 4:2:0 needs even sides, so an odd one repeats its last row or column.
inline Size even_size(Size size) {
    return {size.width + size.width % 2, size.height + size.height % 2};
}

/// From an Image's pixels to planar YUV 4:2:0 of even_size(), top row first, in BT.709's limited range. This
/// takes a fraction of the time of ffmpeg's general scaler, and there is less than half as much to pipe.
void to_yuv420(std::span<const std::uint8_t> pixels, Size size, std::vector<std::uint8_t>& planes);

} // namespace convoy
