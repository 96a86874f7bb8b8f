#include <convoy/app/widgets.hpp>

#include <fmt/format.h>
#include <imgui.h>

namespace convoy {

void finish_control(Landmarks& landmarks, std::string name, const std::string& help) {
    const ImVec2 min = ImGui::GetItemRectMin();
    const ImVec2 max = ImGui::GetItemRectMax();
    landmarks[std::move(name)] = {{min.x, min.y}, {max.x, max.y}};
    if (help.empty() || !ImGui::IsItemHovered() || ImGui::IsItemActive())
        return;
    ImGui::BeginTooltip();
    ImGui::PushTextWrapPos(ImGui::GetFontSize() * 18);
    ImGui::TextUnformatted(help.c_str());
    ImGui::PopTextWrapPos();
    ImGui::EndTooltip();
}

void begin_panel(const char* name, const Box& area) {
    ImGui::SetNextWindowPos({area.min.x, area.min.y});
    ImGui::SetNextWindowSize({area.size().x, area.size().y});
    ImGui::Begin(name, nullptr,
                 ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_NoResize | ImGuiWindowFlags_NoMove);
}

bool heading(std::string_view text) {
    ImGui::Spacing();
    ImGui::Separator();
    ImGui::PushStyleColor(ImGuiCol_Text, ImGui::GetStyleColorVec4(ImGuiCol_TextDisabled));
    const bool open = ImGui::TreeNodeEx(std::string(text).c_str(), ImGuiTreeNodeFlags_DefaultOpen |
                                                                       ImGuiTreeNodeFlags_NoTreePushOnOpen |
                                                                       ImGuiTreeNodeFlags_SpanAvailWidth);
    ImGui::PopStyleColor();
    return open;
}

void field_label(std::string_view text) {
    ImGui::AlignTextToFramePadding();
    ImGui::TextUnformatted(std::string(text).c_str());
    ImGui::SameLine(ImGui::GetFontSize() * 7.4F);
    ImGui::SetNextItemWidth(-1);
}

// The user's text is drawn apart from any label, in which ImGui would read "##" as a mark.
std::optional<std::size_t> pick(std::string_view control, const std::vector<std::string>& names,
                                std::size_t current, Landmarks& landmarks) {
    std::optional<std::size_t> picked;
    const ImVec2 corner = ImGui::GetCursorScreenPos();
    const ImVec2 padding = ImGui::GetStyle().FramePadding;
    const ImVec4 clip(corner.x, corner.y, corner.x + ImGui::CalcItemWidth() - ImGui::GetFrameHeight(),
                      corner.y + ImGui::GetFrameHeight());
    if (ImGui::BeginCombo("##value", "", ImGuiComboFlags_HeightLarge)) {
        for (std::size_t i = 0; i < std::min<std::size_t>(names.size(), 2000); ++i) {
            const float left = ImGui::GetCursorPosX();
            if (ImGui::Selectable(fmt::format("##{}", i).c_str(), i == current) && i != current)
                picked = i;
            finish_control(landmarks, fmt::format("{} option {}", control, names[i]), "");
            ImGui::SameLine(left);
            ImGui::TextUnformatted(names[i].c_str());
        }
        ImGui::EndCombo();
    }
    ImGui::GetWindowDrawList()->AddText(nullptr, 0, {corner.x + padding.x, corner.y + padding.y},
                                        ImGui::GetColorU32(ImGuiCol_Text), names[current].c_str(), nullptr, 0,
                                        &clip);
    return picked;
}

} // namespace convoy
