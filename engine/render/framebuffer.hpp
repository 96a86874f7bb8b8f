#pragma once

#include "render/camera.hpp"
#include "render/gl_objects.hpp"

#include <cstdint>
#include <vector>

namespace convoy {

/// RGBA, 8 bits a channel, the bottom row first.
struct Image {
    Size size;
    std::vector<std::uint8_t> pixels;
};

/// A picture on the GPU, with the stencil buffer that polygons need. That starts at zero, and they leave it
/// so.
class Framebuffer {
public:
    explicit Framebuffer(Size size);

    [[nodiscard]] Size size() const { return size_; }
    [[nodiscard]] const Texture& texture() const { return color_; }

    /// Makes it the target of drawing.
    void bind() const;
    /// Copies it into the framebuffer that is bound for drawing, with its lower left corner at (x, y).
    void copy_out(int x, int y) const;
    /// Reuses the image's memory.
    void read(Image& image) const;

private:
    Size size_;
    Texture color_;
    GlName stencil_{glGenRenderbuffers, glDeleteRenderbuffers};
    GlName framebuffer_{glGenFramebuffers, glDeleteFramebuffers};
};

} // namespace convoy
