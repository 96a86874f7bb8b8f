#pragma once

#include <convoy/core/vec.hpp>
#include <convoy/scene/color.hpp>

#include <imgui.h>

namespace convoy {

constexpr Color accent_color = rgb(0x56B8F5);
constexpr Color error_color = rgb(0xFF7560);

inline ImVec4 to_imgui(Color color) {
    return {color.r, color.g, color.b, color.a};
}

inline Vec2 to_vec(ImVec2 v) {
    return {v.x, v.y};
}
inline ImU32 packed(Color color) {
    return ImGui::ColorConvertFloat4ToU32(to_imgui(color));
}

/// Gives the current ImGui context Convoy's font, colours and spacing, at `scale` times their normal size.
void apply_panel_style(float scale);

} // namespace convoy
