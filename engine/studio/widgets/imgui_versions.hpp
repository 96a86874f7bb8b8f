#pragma once

#include <imgui.h>
#include <imgui_internal.h>

// What differs between versions of Dear ImGui, from 1.86 on. Its fonts differ too: see panel_fonts.cpp.
namespace convoy {

/// Without `repeat`, only as the key goes down.
inline bool key_pressed(decltype(ImGuiKey_Escape) key, bool repeat = false) {
#if IMGUI_VERSION_NUM >= 18700
    return ImGui::IsKeyPressed(key, repeat);
#else
    return ImGui::IsKeyPressed(ImGui::GetKeyIndex(key), repeat);
#endif
}

/// Newer versions take in a key or two a frame, and queue the rest.
inline bool input_is_queued() {
#if IMGUI_VERSION_NUM >= 18700
    return !ImGui::GetCurrentContext()->InputEventsQueue.empty();
#else
    return false;
#endif
}

/// End it with ImGui::PopFont().
inline void push_heading_font() {
    ImFont* font = ImGui::GetIO().Fonts->Fonts.back();
#if IMGUI_VERSION_NUM >= 19200
    ImGui::PushFont(font, font->LegacySize);
#else
    ImGui::PushFont(font);
#endif
}

/// A child window without a border, but with the padding of one.
inline void begin_padded_child(const char* name, ImVec2 size) {
#if IMGUI_VERSION_NUM >= 19000
    ImGui::BeginChild(name, size, ImGuiChildFlags_AlwaysUseWindowPadding);
#else
    ImGui::BeginChild(name, size, false, ImGuiWindowFlags_AlwaysUseWindowPadding);
#endif
}

#if IMGUI_VERSION_NUM >= 19100
constexpr ImGuiSelectableFlags keeps_popup_open = ImGuiSelectableFlags_NoAutoClosePopups;
#else
constexpr ImGuiSelectableFlags keeps_popup_open = ImGuiSelectableFlags_DontClosePopups;
#endif

} // namespace convoy
