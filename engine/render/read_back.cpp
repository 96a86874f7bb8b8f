#include "render/read_back.hpp"

#include <convoy/error.hpp>

namespace convoy {

ReadBack::ReadBack(Size size, Taker taker) : bytes_(size.pixels() * 4), taker_(std::move(taker)) {
    for (const GlName& buffer : buffers_) {
        glBindBuffer(GL_PIXEL_PACK_BUFFER, buffer.get());
        glBufferData(GL_PIXEL_PACK_BUFFER, static_cast<GLsizeiptr>(bytes_), nullptr, GL_STREAM_READ);
    }
    glBindBuffer(GL_PIXEL_PACK_BUFFER, 0);
}

void ReadBack::add(const Framebuffer& frame) {
    frame.bind();
    glBindBuffer(GL_PIXEL_PACK_BUFFER, buffers_[frames_ % 2].get());
    glReadPixels(0, 0, frame.size().width, frame.size().height, GL_RGBA, GL_UNSIGNED_BYTE, nullptr);
    glBindBuffer(GL_PIXEL_PACK_BUFFER, 0);
    if (++frames_ > 1)
        hand_over(frames_ - 2);
}

void ReadBack::finish() {
    if (frames_ > 0)
        hand_over(std::exchange(frames_, 0) - 1);
}

// Deleting a buffer also unmaps it, so nothing is left behind if the taker throws.
void ReadBack::hand_over(std::size_t frame) {
    glBindBuffer(GL_PIXEL_PACK_BUFFER, buffers_[frame % 2].get());
    const void* pixels =
        glMapBufferRange(GL_PIXEL_PACK_BUFFER, 0, static_cast<GLsizeiptr>(bytes_), GL_MAP_READ_BIT);
    if (!pixels)
        throw Error("the graphics driver has no memory to read a frame back; pass a smaller ⟦size⟧");
    taker_({static_cast<const std::uint8_t*>(pixels), bytes_});
    glUnmapBuffer(GL_PIXEL_PACK_BUFFER);
    glBindBuffer(GL_PIXEL_PACK_BUFFER, 0);
}

} // namespace convoy
