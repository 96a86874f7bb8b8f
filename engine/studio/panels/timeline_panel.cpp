#include "studio/panels/timeline_panel.hpp"

#include "studio/widgets/panel_style.hpp"

namespace convoy {
namespace {

void play_button(Playback& playback) {
    const float side = ImGui::GetFrameHeight();
    if (ImGui::Button("##play", {side * 1.6F, side}))
        playback.toggle();
    const float x = (ImGui::GetItemRectMin().x + ImGui::GetItemRectMax().x) / 2;
    const float y = (ImGui::GetItemRectMin().y + ImGui::GetItemRectMax().y) / 2;
    const float half = std::round(side / 4);
    ImDrawList* draw = ImGui::GetWindowDrawList();
    if (playback.playing)
        for (const float left : {x - half * 0.85F, x + half * 0.25F})
            draw->AddRectFilled({left, y - half}, {left + half * 0.6F, y + half},
                                ImGui::GetColorU32(ImGuiCol_Text));
    else
        draw->AddTriangleFilled({x - half * 0.7F, y - half}, {x + half, y}, {x - half * 0.7F, y + half},
                                ImGui::GetColorU32(ImGuiCol_Text));
}

void scrub_bar(const SceneData& scene, Playback& playback, float width) {
    const float height = ImGui::GetFrameHeight();
    ImGui::InvisibleButton("##scrub", {width, height});
    const float knob = height * 0.3F;
    const float left = ImGui::GetItemRectMin().x + knob;
    const float length = width - 2 * knob;
    const float y = ImGui::GetItemRectMin().y + height / 2;
    if (ImGui::IsItemActive())
        playback.seek((ImGui::GetIO().MousePos.x - left) / length);

    ImDrawList* draw = ImGui::GetWindowDrawList();
    const float now = left + length * static_cast<float>(playback.share);
    const auto stretch = [&](float start, float end, Color color) {
        const float from = left + length * start / scene.duration + 1;
        const float to = left + length * end / scene.duration - 1;
        const float half = height * 0.13F;
        draw->AddRectFilled({from, y - half}, {to, y + half}, packed(color.faded(0.35F)), half);
        if (now > from)
            draw->AddRectFilled({from, y - half}, {std::min(now, to), y + half}, packed(color), half);
    };
    stretch(0, scene.duration, scene.chapters.empty() ? scene.colors.category(0) : scene.colors.coast);
    for (const Chapter& chapter : scene.chapters)
        stretch(chapter.start, chapter.end, chapter.color);
    draw->AddCircleFilled({now, y}, knob, ImGui::GetColorU32(ImGuiCol_Text));
}

} // namespace

void take_timeline_keys(double seconds, Playback& playback) {
    const double step = (ImGui::GetIO().KeyShift ? 1.0 / 60 : 1) / seconds;
    if (key_pressed(ImGuiKey_Space, false))
        playback.toggle();
    if (key_pressed(ImGuiKey_LeftArrow, true))
        playback.seek(playback.share - step);
    if (key_pressed(ImGuiKey_RightArrow, true))
        playback.seek(playback.share + step);
    if (key_pressed(ImGuiKey_Home, false))
        playback.seek(0);
    if (key_pressed(ImGuiKey_End, false))
        playback.seek(1);
}

void timeline_panel(const SceneData& scene, double seconds, Playback& playback, Landmarks& landmarks) {
    const float em = ImGui::GetFontSize();
    const float clock_width =
        scene.clock.empty() ? 6.2F * em : ImGui::CalcTextSize(scene.clock.back().text.c_str()).x + em;
    const float rate_width = ImGui::GetWindowWidth() < 45 * em ? 2.8F * em : 6 * em;
    play_button(playback);
    finish_control(landmarks, "play", "Play or pause (Space)");

    ImGui::SameLine();
    scrub_bar(scene, playback,
              std::max(ImGui::GetContentRegionAvail().x - rate_width - 5.3F * em - clock_width, 2 * em));
    playback.held = ImGui::IsItemActive();
    finish_control(landmarks, "scrub", "");

    ImGui::SameLine();
    const float clock_left = ImGui::GetCursorPosX();
    ImGui::AlignTextToFramePadding();
    const auto next = std::ranges::upper_bound(
        scene.clock, static_cast<float>(playback.share) * scene.duration, {}, &ClockReading::time);
    if (scene.clock.empty())
        ImGui::TextDisabled("%.1f / %.1f s", playback.share * seconds, seconds);
    else
        ImGui::TextUnformatted((next == scene.clock.begin() ? next : next - 1)->text.c_str());

    ImGui::SameLine(clock_left + clock_width);
    ImGui::SetNextItemWidth(rate_width);
    slider(playback.rate, 0.1, 8.0, "%.1f×", true);
    finish_control(landmarks, "rate", "Playback speed");

    ImGui::SameLine();
    ImGui::Checkbox("Loop", &playback.loop);
    finish_control(landmarks, "loop", "Start again at the end");
}

} // namespace convoy
