#pragma once

#include "render/camera.hpp"
#include "studio/widgets/panel_fonts.hpp"

#include <convoy/params.hpp>

#include <filesystem>
#include <string>
#include <vector>

struct GLFWwindow;

namespace convoy {

/// There is no display, or it has no OpenGL 3.3.
class NoWindow : public Error {
public:
    using Error::Error;
};

/// A desktop window whose GL and Dear ImGui contexts are current while it lives. One at a time.
class Window {
public:
    /// What the user did since the frame before, besides what ImGui takes.
    struct Events {
        /// Letters by the keyboard's layout, such as "h", "ctrl+s" or "ctrl+shift+z".
        std::vector<std::string> shortcuts;
        std::vector<std::filesystem::path> dropped;
        bool close = false;
    };

    /// Throws NoWindow.
    Window();
    ~Window();
    Window(const Window&) = delete;
    Window& operator=(const Window&) = delete;

    Theme theme = Theme::dark;
    PanelFonts fonts;

    void set_title(const std::string& title);

    /// Takes in events, and starts ImGui's frame. If `idle` and the user does nothing, it waits a moment and
    /// returns nothing: there is then no frame to draw.
    std::optional<Events> begin_frame(bool idle);
    /// Binds the window's own framebuffer, and clears it.
    void clear() const;
    /// Draws the panels over it, and shows it.
    void end_frame();

private:
    void watch_for_events();
    void take_key(int key, int code, int action, int modifiers);
    void restyle();

    GLFWwindow* window_ = nullptr;
    std::string title_;
    Events events_;
    std::vector<int>
        released_keys_;    ///< Held down for one more frame, so that ImGui sees even the briefest tap.
    bool stirred_ = false; ///< By an event since the last frame.
    int frames_owed_ = 0;  ///< ImGui takes a few frames to settle after each event.
};

} // namespace convoy
