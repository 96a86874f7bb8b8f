#pragma once

namespace convoy {

/// How much larger than normal the panels are on a dense screen.
struct PanelScale {
    float layout = 1;  ///< Sizes in the window's coordinates are multiplied by this.
    float density = 1; ///< Pixels to one of those coordinates.

    /// `content_scale` is what the desktop asks for in all. On X11, the window's coordinates are pixels, so
    /// the layout must supply it. On Wayland they are scaled already, and only the fonts need the finer
    /// pixels.
    static PanelScale of(float content_scale, int window_width, int framebuffer_width) {
        const float density = window_width > 0 && framebuffer_width > 0
                                  ? static_cast<float>(framebuffer_width) / static_cast<float>(window_width)
                                  : 1;
        const float layout = content_scale / density;
        return {layout < 1.02F ? 1 : layout, density}; // A fractional scale rounds the framebuffer's width.
    }
    bool operator==(const PanelScale&) const = default;
};

} // namespace convoy
