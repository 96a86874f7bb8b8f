#include <convoy/app/studio.hpp>

#include <convoy/app/panel_style.hpp>
#include <convoy/app/timeline_panel.hpp>
#include <convoy/core/text.hpp>

#include <fmt/format.h>

#include <set>

namespace convoy {
namespace {

std::string title_of(const Study& study) {
    return std::filesystem::path(study.source()).filename().string();
}

} // namespace

Studio::Studio(Outcome outcome, Study* study, const StudioOptions& options)
    : window_(study ? title_of(*study) + " – Convoy" : "Convoy"), outcome_(std::move(outcome)),
      duration_(options.duration), study_(study),
      parameters_(study ? std::make_unique<ParameterPanel>(*study) : nullptr),
      status_(counted(scene().objects.size(), "object")), solver_(options.threads) {
    canvas_.shot.layers = options.layers;
    canvas_.show(scene());
}

bool Studio::frame() {
    if (!window_.begin_frame(!playback_.playing && !solving() && !animating_))
        return false;
    animating_ = false;
    const double seconds = duration_ > 0 ? duration_ : scene().duration;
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
    timeline_panel(scene(), seconds, playback_, landmarks_);
    ImGui::End();

    act_on(canvas_.take_mouse(canvas, outcome_, static_cast<float>(playback_.share) * scene().duration));
    keep_up_with_parameters();
    play_prelude();
    canvas_.draw(window_,
                 outcome_.prelude ? prelude_time_ : static_cast<float>(playback_.share) * scene().duration);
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
            canvas_.show(outcome.prelude ? *outcome.prelude : outcome.scene);
            prelude_time_ = 0;
            outcome_ = std::move(outcome);
            status_ = fmt::format("{}, solved in {:.0f} ms", counted(scene().objects.size(), "object"),
                                  total_seconds(outcome_.steps) * 1000);
            failed_ = false;
        } catch (const Error& error) { // The animation before plays on.
            status_ = error.what();
            failed_ = true;
        }
    }
    const bool wait =
        ImGui::IsAnyMouseDown() && solver_.step() && ImGui::GetTime() - submitted_at_ < patience;
    if (changed_ && !wait) {
        solver_.submit(study_->job(true));
        submitted_at_ = ImGui::GetTime();
        changed_ = false;
    }
}

void Studio::play_prelude() {
    prelude_time_ += std::min(ImGui::GetIO().DeltaTime, 0.1F);
    if (outcome_.prelude && prelude_time_ >= outcome_.prelude->duration) {
        outcome_.prelude.reset();
        canvas_.show(scene());
    }
}

void Studio::side_panel() {
    ImGui::TextUnformatted(study_ ? shortened(title_of(*study_), 34).c_str() : "Convoy");
    const std::optional<std::string> step = solver_.step();
    ImGui::PushStyleColor(ImGuiCol_Text, to_imgui(step      ? accent_color
                                                  : failed_ ? error_color
                                                            : theme::quiet_text));
    ImGui::TextWrapped("%s", step ? ("Solving… " + *step).c_str() : status_.c_str());
    ImGui::PopStyleColor();

    if (parameters_ && parameters_->draw(scene(), landmarks_, [this] {
            act_on(outcome_.panel ? outcome_.panel(landmarks_) : Response());
        }))
        changed_ = true;
    if (heading("Layers"))
        layer_switches();
    if (heading("View")) {
        if (ImGui::Button("Fit"))
            canvas_.shot.camera = {};
        finish_control(landmarks_, "fit", "Show all of the data");
        ImGui::SameLine();
        ImGui::TextDisabled("Drag to pan, scroll to zoom");
    }
}

void Studio::layer_switches() {
    std::set<std::string> listed;
    for (const Layer& layer : scene().layers) {
        if (layer.name.empty() || !listed.insert(layer.name).second)
            continue;
        if (listed.size() % 2 == 0)
            ImGui::SameLine(ImGui::GetFontSize() * 9.5F);
        bool shown = is_shown(layer, canvas_.shot.layers);
        if (ImGui::Checkbox(layer.name.c_str(), &shown))
            canvas_.shot.layers[layer.name] = shown;
        finish_control(landmarks_, "layer " + layer.name, "");
    }
}

void Studio::act_on(const Response& response) {
    changed_ = changed_ || response.changed;
    animating_ = animating_ || response.animates;
    if (response.seek) {
        playback_.seek(*response.seek / scene().duration);
        playback_.playing = false;
    }
}

} // namespace convoy
