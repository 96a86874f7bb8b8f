#pragma once

#include "render/framebuffer.hpp"

#include <array>
#include <functional>

namespace convoy {

/// Fetches frames from the GPU one frame late, so that it draws the next while the CPU takes the last.
class ReadBack {
public:
    /// Is given each frame's pixels in turn, laid out as an Image's.
    using Taker = std::function<void(std::span<const std::uint8_t>)>;

    ReadBack(Size size, Taker taker);

    /// Starts fetching what `frame` holds, and hands over the frame before it.
    void add(const Framebuffer& frame);
    /// Hands over the last frame.
    void finish();

private:
    void hand_over(std::size_t frame);

    std::size_t bytes_;
    Taker taker_;
    std::array<GlName, 2> buffers_{{{glGenBuffers, glDeleteBuffers}, {glGenBuffers, glDeleteBuffers}}};
    std::size_t frames_ = 0;
};

} // namespace convoy
