#include "studio/widgets/notice.hpp"

#include "studio/widgets/panel_style.hpp"

namespace convoy {

void Notice::tell(std::string text) {
    text_ = std::move(text);
    until_ = std::chrono::steady_clock::now() +
             std::chrono::milliseconds(std::min<std::size_t>(1500 + 35 * text_.size(), 10'000));
}

void Notice::warn(std::string text) {
    text_ = std::move(text);
    until_.reset();
}

bool Notice::due() const {
    return !text_.empty() && until_ && std::chrono::steady_clock::now() > *until_;
}

void Notice::draw(const Box& area, Landmarks& landmarks) {
    if (due())
        text_.clear();
    if (text_.empty())
        return;
    const float em = ImGui::GetFontSize();
    ImGui::SetNextWindowPos({area.centre().x, area.max.y - em}, ImGuiCond_Always, {0.5F, 1});
    ImGui::PushStyleVar(ImGuiStyleVar_WindowRounding, em / 3);
    ImGui::PushStyleColor(ImGuiCol_WindowBg, ImGui::GetStyleColorVec4(ImGuiCol_FrameBg));
    ImGui::Begin("notice", nullptr,
                 ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_AlwaysAutoResize |
                     ImGuiWindowFlags_NoFocusOnAppearing | (until_ ? ImGuiWindowFlags_NoInputs : 0));
    ImGui::PushTextWrapPos(std::min(area.size().x - 4 * em, 48 * em));
    ImGui::TextColored(ImGui::GetStyleColorVec4(until_ ? ImGuiCol_Text : error_ink), "%s", text_.c_str());
    ImGui::PopTextWrapPos();
    finish_control(landmarks, "notice", "Click to dismiss");
    if (ImGui::IsWindowHovered() && ImGui::IsMouseClicked(0))
        text_.clear();
    ImGui::End();
    ImGui::PopStyleColor();
    ImGui::PopStyleVar();
}

} // namespace convoy
