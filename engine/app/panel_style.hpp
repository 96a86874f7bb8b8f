#pragma once

#include <convoy/scene/color.hpp>

#include <imgui.h>

namespace convoy {

constexpr Color accent_color = rgb(0x56B8F5);
constexpr Color error_color = rgb(0xFF7560);

inline ImVec4 to_imgui(Color color) {
    return {color.r, color.g, color.b, color.a};
}

/// Gives the current ImGui context Convoy's font, colours and spacing, at `scale` times their normal size.
void apply_panel_style(float scale);

} // namespace convoy
