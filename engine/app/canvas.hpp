#pragma once

#include <convoy/app/study.hpp>
#include <convoy/app/window.hpp>
#include <convoy/render/renderer.hpp>

namespace convoy {

/// The part of the window that shows the scene, and takes the mouse there.
class Canvas {
public:
    Shot shot;

    void show(const Scene& scene);

    /// Offers the mouse to the outcome, and pans, zooms and names objects where that leaves it. `area` is in
    /// window coordinates, and starts at the window's upper left corner.
    Response take_mouse(const Box& area, const Outcome& outcome, float time);

    void draw(const Window& window, float time);

    [[nodiscard]] Vec2 on_screen(Vec2 place) const;
    [[nodiscard]] const std::string& tooltip() const { return tooltip_; }
    /// The view is not on its way to a new scene's frame.
    [[nodiscard]] bool settled() const { return grabbed_ || frame_ == wanted_frame_; }

private:
    [[nodiscard]] View view() const { return shot.camera.view(frame_, picture_->size()); }
    [[nodiscard]] Box lens_box() const;
    void follow_frame();
    void annotate(const Response& response);

    Renderer renderer_;
    std::unique_ptr<Framebuffer> picture_;
    std::unique_ptr<Framebuffer> lens_;
    std::optional<Box> magnified_;
    Box frame_;
    Box wanted_frame_;
    Vec2 pixels_a_unit_{1}; ///< From window coordinates to the picture's pixels.
    bool dragging_ = false;
    bool grabbed_ = false;
    std::string tooltip_;
};

} // namespace convoy
