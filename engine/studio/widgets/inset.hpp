#pragma once

#include "render/framebuffer.hpp"

#include <memory>

namespace convoy {

/// A picture that fills a part of the window, under ImGui's panels.
class Inset {
public:
    /// `area` is in window coordinates. Returns whether the picture was made anew, and so is blank.
    bool place(const Box& area);

    [[nodiscard]] const Framebuffer& picture() const { return *picture_; }
    /// Between window coordinates and the picture's pixels, which count from its lower left corner.
    [[nodiscard]] Vec2 to_pixel(Vec2 spot) const { return (spot - corner_) * scale_; }
    [[nodiscard]] Vec2 to_window(Vec2 pixel) const { return corner_ + pixel / scale_; }

    /// Copies the picture to the window's own framebuffer.
    void show() const;

private:
    std::unique_ptr<Framebuffer> picture_;
    Vec2 corner_{0};
    Vec2 scale_{1, -1};
};

} // namespace convoy
