#include "commands/routes/groups_panel.hpp"

#include "core/text.hpp"
#include "methods/routeflow/grouping/group_edits.hpp"
#include "studio/widgets/panel_style.hpp"
#include "studio/widgets/widgets.hpp"

#include <fmt/format.h>
#include <imgui_stdlib.h>

namespace convoy {
namespace {

/// Returns whether the user sent the followed objects to this group.
bool group_row(RouteFlowParams& params, const ListedGroup& group, std::size_t number, Landmarks& landmarks) {
    const auto& [key, shown, objects] = group.summary;
    const float em = ImGui::GetFontSize();
    const Vec2 corner = to_vec(ImGui::GetCursorScreenPos());
    ImGui::GetWindowDrawList()->AddCircleFilled({corner.x + em / 2, corner.y + ImGui::GetFrameHeight() / 2},
                                                em / 3, packed(group.color));
    ImGui::SetCursorPosX(ImGui::GetCursorPosX() + 1.3F * em);
    ImGui::SetNextItemWidth(-4.2F * em);
    std::string name = shown;
    if (ImGui::InputText("##name", &name)) // An empty name brings the old one back.
        params.group_names =
            routeflow::with_pairs(params.group_names, {&key, 1}, name == key ? "" : trimmed(name));
    finish_control(landmarks, fmt::format("group {}", number), "Type to rename the group.");
    ImGui::SameLine();
    if (params.follow.empty()) {
        ImGui::TextDisabled("%s", with_commas(objects).c_str());
        return false;
    }
    const bool pressed = ImGui::Button("To here", {-1, 0});
    finish_control(landmarks, fmt::format("to group {}", number), "Move the followed objects to this group.");
    return pressed;
}

std::string unused_name(std::span<const ListedGroup> groups) {
    for (std::size_t number = groups.size() + 1;; ++number) {
        std::string name = fmt::format("Group {}", number);
        if (std::ranges::none_of(groups, [&](const ListedGroup& group) { return group.summary.key == name; }))
            return name;
    }
}

} // namespace

void groups_panel(RouteFlowParams& params, std::span<const ListedGroup> groups, Landmarks& landmarks) {
    std::string destination;
    for (std::size_t g = 0; g < groups.size(); ++g) {
        ImGui::PushID(groups[g].summary.key.c_str());
        if (group_row(params, groups[g], g + 1, landmarks))
            destination = groups[g].summary.key;
        ImGui::PopID();
    }
    if (button("New group",
               "Give the followed objects a turn of their own. Click an object, or Shift-drag a lasso.",
               landmarks, !params.follow.empty()))
        destination = unused_name(groups);
    if (!destination.empty()) {
        params.regroup = routeflow::with_pairs(params.regroup, split_list(params.follow), destination);
        params.follow.clear();
    }
}

} // namespace convoy
