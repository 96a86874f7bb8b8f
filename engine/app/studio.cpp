#include <convoy/app/studio.hpp>

#include <convoy/app/panel_style.hpp>
#include <convoy/app/timeline_panel.hpp>
#include <convoy/core/text.hpp>

#include <fmt/format.h>

#include <set>

namespace convoy {
namespace {

Vec2 to_vec(ImVec2 v) {
    return {v.x, v.y};
}

} // namespace

Studio::Studio(Scene scene, Study* study, const StudioOptions& options)
    : window_(study ? study->title() + " – Convoy" : "Convoy"), scene_(std::move(scene)),
      shot_{{}, options.layers}, duration_(options.duration), study_(study),
      parameters_(study ? std::make_unique<ParameterPanel>(*study) : nullptr),
      status_(counted(scene_.objects.size(), "object")), solver_(options.threads) {
    renderer_.upload(scene_);
}

bool Studio::frame() {
    if (!window_.begin_frame(!playback_.playing && !solving()))
        return false;
    const double seconds = duration_ > 0 ? duration_ : scene_.duration;
    playback_.advance(std::min(ImGui::GetIO().DeltaTime, 0.25F), seconds);

    const Vec2 whole = to_vec(ImGui::GetIO().DisplaySize);
    const Vec2 corner = whole - Vec2(19 * ImGui::GetFontSize(),
                                     ImGui::GetFrameHeight() + 2 * ImGui::GetStyle().WindowPadding.y);
    const Box canvas{Vec2(0), glm::max(corner, Vec2(1))};
    landmarks_["canvas"] = canvas;

    begin_panel("side", {{corner.x, 0}, whole});
    side_panel();
    ImGui::End();
    begin_panel("timeline", {{0, corner.y}, {corner.x, whole.y}});
    timeline_panel(scene_, seconds, playback_, landmarks_);
    ImGui::End();

    keep_up_with_parameters();
    draw_scene(canvas);
    window_.end_frame();
    return true;
}

void Studio::keep_up_with_parameters() {
    // While a slider is dragged, a solve gets this long to finish before a newer value cancels it.
    constexpr double patience = 0.25;
    if (std::optional<BackgroundSolver::Result> result = solver_.take_result()) {
        try {
            if (const auto* message = std::get_if<std::string>(&*result))
                throw Error(*message);
            auto& outcome = std::get<Outcome>(*result);
            renderer_.upload(outcome.scene);
            scene_ = std::move(outcome.scene);
            status_ = fmt::format("{}, solved in {:.0f} ms", counted(scene_.objects.size(), "object"),
                                  total_seconds(outcome.steps) * 1000);
            failed_ = false;
        } catch (const Error& error) { // The animation before plays on.
            status_ = error.what();
            failed_ = true;
        }
    }
    const bool wait =
        ImGui::IsAnyItemActive() && solver_.step() && ImGui::GetTime() - submitted_at_ < patience;
    if (changed_ && !wait) {
        solver_.submit(study_->job());
        submitted_at_ = ImGui::GetTime();
        changed_ = false;
    }
}

void Studio::side_panel() {
    ImGui::TextUnformatted(study_ ? shortened(study_->title(), 34).c_str() : "Convoy");
    const std::optional<std::string> step = solver_.step();
    ImGui::PushStyleColor(ImGuiCol_Text, to_imgui(step      ? accent_color
                                                  : failed_ ? error_color
                                                            : theme::quiet_text));
    ImGui::TextWrapped("%s", step ? ("Solving… " + *step).c_str() : status_.c_str());
    ImGui::PopStyleColor();

    if (parameters_ && parameters_->draw(scene_, landmarks_))
        changed_ = true;
    heading("Layers");
    layer_switches();
    heading("View");
    if (ImGui::Button("Fit"))
        shot_.camera = {};
    finish_control(landmarks_, "fit", "Show all of the data");
    ImGui::SameLine();
    ImGui::TextDisabled("Drag to pan, scroll to zoom");
}

void Studio::layer_switches() {
    std::set<std::string> listed;
    for (const Layer& layer : scene_.layers) {
        if (layer.name.empty() || !listed.insert(layer.name).second)
            continue;
        if (listed.size() % 2 == 0)
            ImGui::SameLine(ImGui::GetFontSize() * 9.5F);
        bool shown = is_shown(layer, shot_.layers);
        if (ImGui::Checkbox(layer.name.c_str(), &shown))
            shot_.layers[layer.name] = shown;
        finish_control(landmarks_, "layer " + layer.name, "");
    }
}

void Studio::steer_camera(const Box& area) {
    const ImGuiIO& io = ImGui::GetIO();
    const Vec2 to_pixels = to_vec(io.DisplayFramebufferScale) * Vec2(1, -1);
    if (dragging_ && io.MouseDown[0])
        shot_.camera.pan(to_vec(io.MouseDelta) * to_pixels, scene_.frame, canvas_->size());
    dragging_ = io.MouseDown[0] && (dragging_ || (io.MouseClicked[0] && !io.WantCaptureMouse));
    if (io.MouseWheel != 0 && !io.WantCaptureMouse && ImGui::IsMousePosValid())
        shot_.camera.zoom(std::pow(1.2F, io.MouseWheel),
                          (to_vec(io.MousePos) - Vec2(area.min.x, area.max.y)) * to_pixels, scene_.frame,
                          canvas_->size());
}

void Studio::draw_scene(const Box& area) {
    const Vec2 pixels = glm::max(area.size() * to_vec(ImGui::GetIO().DisplayFramebufferScale), Vec2(1));
    const Size size{static_cast<int>(pixels.x), static_cast<int>(pixels.y)};
    if (!canvas_ || canvas_->size() != size)
        canvas_ = std::make_unique<Framebuffer>(size);
    steer_camera(area);
    renderer_.draw(*canvas_, static_cast<float>(playback_.share) * scene_.duration, shot_);
    window_.bind();
    canvas_->copy_out(0, window_.size().height - size.height);
}

} // namespace convoy
