#include <convoy/app/panel_style.hpp>

#include <convoy/render/glyph_atlas.hpp>

#include <array>
#include <cmath>

namespace convoy {

void apply_panel_style(float scale) {
    // Pairs of first and last: Latin, Greek and Cyrillic, then punctuation. ImGui keeps the pointer.
    static constexpr std::array<ImWchar, 7> ranges{0x20, 0x24F, 0x370, 0x52F, 0x2010, 0x2027, 0};
    ImFontConfig config;
    config.FontDataOwnedByAtlas = false;
    const std::string_view font = embedded_font();
    ImGui::GetIO().Fonts->AddFontFromMemoryTTF(const_cast<char*>(font.data()), static_cast<int>(font.size()),
                                               std::round(17 * scale), &config, ranges.data());

    ImGuiStyle& style = ImGui::GetStyle();
    style.WindowPadding = {16, 14};
    style.FramePadding = {8, 3};
    style.ItemSpacing = {10, 5};
    style.WindowBorderSize = 0;
    style.FrameRounding = style.GrabRounding = style.PopupRounding = 4;
    style.ScrollbarSize = 10;
    style.ScaleAllSizes(scale);

    const auto paint = [&](Color color, std::initializer_list<ImGuiCol> parts) {
        for (const ImGuiCol part : parts)
            style.Colors[part] = to_imgui(color);
    };
    paint(theme::text, {ImGuiCol_Text});
    paint(theme::quiet_text, {ImGuiCol_TextDisabled});
    paint(rgb(0x161D29), {ImGuiCol_WindowBg, ImGuiCol_ScrollbarBg});
    paint(rgb(0x1E2736), {ImGuiCol_PopupBg});
    paint(rgb(0x253042), {ImGuiCol_FrameBg, ImGuiCol_Button, ImGuiCol_Separator});
    paint(rgb(0x303E55), {ImGuiCol_FrameBgHovered, ImGuiCol_FrameBgActive, ImGuiCol_ButtonHovered,
                          ImGuiCol_Header, ImGuiCol_Border});
    paint(rgb(0x3C4E6B), {ImGuiCol_ButtonActive, ImGuiCol_HeaderHovered, ImGuiCol_HeaderActive});
    paint(accent_color.faded(0.55F), {ImGuiCol_SliderGrab});
    paint(accent_color, {ImGuiCol_SliderGrabActive, ImGuiCol_CheckMark});
}

} // namespace convoy
