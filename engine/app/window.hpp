#pragma once

#include <convoy/render/camera.hpp>

#include <string>
#include <vector>

struct GLFWwindow;

namespace convoy {

/// A desktop window whose GL and Dear ImGui contexts are current while it lives. One at a time.
class Window {
public:
    /// Throws Error if there is no display, or no OpenGL 3.3.
    explicit Window(const std::string& title);
    ~Window();
    Window(const Window&) = delete;
    Window& operator=(const Window&) = delete;

    /// Takes in events, waiting a little for one if `idle`, and starts ImGui's frame. False once closed.
    bool begin_frame(bool idle);
    /// Binds the window's own framebuffer, and clears it.
    void bind() const;
    /// Draws the panels over it, and shows it.
    void end_frame();

    /// Of the framebuffer.
    [[nodiscard]] Size size() const;

private:
    GLFWwindow* window_ = nullptr;
    std::vector<int>
        released_keys_; ///< Held down for one more frame, so that ImGui sees even the briefest tap.
};

} // namespace convoy
