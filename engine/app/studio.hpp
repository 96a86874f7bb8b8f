#pragma once

#include <convoy/app/background_solver.hpp>
#include <convoy/app/canvas.hpp>
#include <convoy/app/parameter_panel.hpp>
#include <convoy/app/playback.hpp>
#include <convoy/app/window.hpp>

namespace convoy {

struct StudioOptions {
    LayerSwitches layers;
    double duration = 0; ///< As in ExportOptions.
    int threads = 0;
};

/// The window in which a scene plays and is tuned.
class Studio {
public:
    /// With a `study`, which must outlive the studio, its parameters can be changed.
    Studio(Outcome outcome, Study* study, const StudioOptions& options);

    /// Takes input, and draws. False once the window is closed.
    bool frame();

    [[nodiscard]] const Scene& scene() const { return outcome_.scene; }
    [[nodiscard]] const Playback& playback() const { return playback_; }
    [[nodiscard]] const Landmarks& landmarks() const { return landmarks_; }
    /// Where a place of the scene is in the window.
    [[nodiscard]] Vec2 on_screen(Vec2 place) const { return canvas_.on_screen(place); }
    [[nodiscard]] const std::string& tooltip() const { return canvas_.tooltip(); }
    /// A change has yet to show in full.
    [[nodiscard]] bool solving() const {
        return changed_ || solver_.step() || outcome_.prelude || !canvas_.settled();
    }

private:
    void keep_up_with_parameters();
    void play_prelude();
    void side_panel();
    void layer_switches();
    void act_on(const Response& response);

    Window window_;
    Canvas canvas_;
    Outcome outcome_;
    Playback playback_;
    float prelude_time_ = 0;
    bool animating_ = false;
    double duration_;
    Landmarks landmarks_;

    Study* study_;
    std::unique_ptr<ParameterPanel> parameters_;
    bool changed_ = false;    ///< Since the last job was submitted.
    double submitted_at_ = 0; ///< On ImGui's clock.
    std::string status_;
    bool failed_ = false;
    BackgroundSolver solver_;
};

} // namespace convoy
