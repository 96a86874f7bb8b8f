#include "studio/dialogs/save_dialog.hpp"

#include "studio/widgets/panel_style.hpp"

namespace convoy {

SaveDialog::SaveDialog(const char* title, const std::filesystem::path& proposed, std::string ending)
    : title_(title), ending_(std::move(ending)), name_(proposed.filename().string()), browser_({proposed}) {}

std::optional<std::filesystem::path> SaveDialog::draw(PanelFonts& fonts, Landmarks& landmarks) {
    std::optional<std::filesystem::path> answer;
    if (!begin_dialog(title_, {36, 28}))
        return answer;
    const bool entered = browser_.draw(to_vec(ImGui::GetContentRegionAvail()) -
                                           Vec2(0, 1.2F * ImGui::GetFrameHeightWithSpacing()),
                                       fonts, landmarks);
    std::filesystem::path file =
        browser_.chosen().empty() ? browser_.folder() / name_ : browser_.chosen().back();
    file += file.string().ends_with(ending_) ? "" : ending_;
    name_ = file.filename().string();
    std::error_code absent;
    const bool replaces = !ending_.empty() && std::filesystem::exists(file, absent);

    ImGui::Spacing();
    if (button(replaces          ? "Replace"
               : ending_.empty() ? "Choose"
                                 : "Save",
               "", landmarks) ||
        (entered && !replaces))
        answer = file;
    ImGui::SameLine();
    if (button("Cancel", "", landmarks) || key_pressed(ImGuiKey_Escape))
        answer.emplace();
    ImGui::SameLine();
    ImGui::TextColored(ImGui::GetStyleColorVec4(replaces ? error_ink : ImGuiCol_TextDisabled), "%s%s",
                       name_.c_str(), replaces ? " exists already" : "");
    ImGui::EndPopup();
    return answer;
}

} // namespace convoy
