#pragma once

#include "app/window/widgets.hpp"
#include "core/parameter.hpp"
#include "core/progress.hpp"
#include "data/attribute.hpp"
#include "io/text/source.hpp"
#include "render/shot.hpp"
#include "scene/frame_clock.hpp"
#include "scene/solver.hpp"

#include <nlohmann/json_fwd.hpp>

#include <filesystem>
#include <functional>
#include <memory>
#include <optional>
#include <span>

namespace convoy {

/// What every command takes besides its method's parameters.
struct Input {
    std::vector<std::filesystem::path> files; ///< None means the sample.
    std::filesystem::path companion;          ///< The file of Command::companion_flag, if given.
    std::string sample;                       ///< Which of the command's samples; the first if empty.
    ReadOptions read;
};

using Metrics = std::vector<std::pair<std::string, double>>;

/// The mouse over the scene, in one frame of the window.
struct Pointer {
    Vec2 place{0};            ///< In the scene.
    float pixel = 0;          ///< How long a pixel of the window is there.
    float time = 0;           ///< Of the scene.
    Index hovered = no_index; ///< The object under it.
    bool pressed = false;     ///< Its button went down in this frame,
    bool held = false;        ///< is down,
    bool released = false;    ///< or came up;
    bool clicked = false;     ///< and came up where it went down.
    bool shift = false;
    bool paused = false;
    const LayerSwitches* layers = nullptr;
    double seconds = 0; ///< On the window's clock.
};

/// What a study makes of the user's doing, besides changing its parameters.
struct Response {
    bool grabs = false;             ///< The drag is the study's, and does not pan.
    std::optional<float> seek;      ///< A time of the scene to pause at.
    std::string tooltip;            ///< In place of the hovered object's name.
    std::vector<Polyline> sketches; ///< Lines to draw over the scene, such as a lasso.
    std::optional<Box> lens;        ///< A part of the scene to magnify.
    bool animates = false;          ///< It wants another frame soon, even if nothing else happens.
};

/// A scene, and what else its solve found out. The functions may be empty; the study must outlive them.
struct Outcome {
    SceneData scene;
    std::vector<StepTime> steps;
    std::vector<std::string> warnings{}; ///< Warnings about settings that had no effect.
    std::optional<SceneData> prelude{};  ///< For the window to play once, on the way to `scene`.
    /// Adds the method's own keys to a report.
    std::function<void(nlohmann::ordered_json&)> describe{};
    /// The papers' metrics of the scene.
    std::function<Metrics(const SceneData&, const FrameClock&, const Progress&)> measure{};
    /// Draws the method's own part of the side panel.
    std::function<void(Landmarks&)> panel{};
    std::function<Response(const SceneData&, const Pointer&)> point{};
};

/// A solve with the parameters that were current when it was made. One runs at a time, on any thread.
using Job = std::function<Outcome(Progress&)>;

struct Request {
    Look look;
    bool for_window = false; ///< Also work out what only the panels show.
    /// 1 for the right side of a comparison, which has a solver of its own so that both keep their results.
    std::size_t side = 0;
};

/// One method at work on one data set: all that the command line and the window know of a method.
class Study {
public:
    Study() = default;
    virtual ~Study() = default;
    Study(const Study&) = delete;
    Study& operator=(const Study&) = delete;

    /// Bound to this study's current values. The first is the choice between the animations that can be
    /// compared.
    virtual std::vector<Parameter> parameters() = 0;
    /// Once, before all that follow. Returns better defaults for this data.
    virtual Settings load(const Input& input) = 0;

    /// Where the data came from.
    [[nodiscard]] virtual std::string source() const = 0;
    /// What a parameter can name; none for the kinds that are typed in.
    [[nodiscard]] virtual std::vector<std::string> names(NameKind kind) const = 0;
    virtual Job job(const Request& request) = 0;
};

/// Takes the parts that every method's solution has, and leaves its details.
template <class Details>
Outcome outcome_of(MethodSolution<Details>& solution) {
    return {std::move(solution.scene), std::move(solution.steps), std::move(solution.warnings)};
}

/// Study::names() for the kinds that are columns.
std::vector<std::string> column_names(std::span<const Attribute> attributes, NameKind kind);

/// Adds `name` to a list that has commas between its names, or takes it out if it is there.
void toggle_in_list(std::string& list, const std::string& name);

/// The one file of a command that takes at most one, decoded; or else `sample`.
Source single_source(const Input& input, Source (*sample)());

std::optional<Source> companion_source(const Input& input);

template <class Kind>
std::unique_ptr<Study> make_study() {
    return std::make_unique<Kind>();
}

/// One for each Request::side.
template <MethodSolver Solver, class... Data>
std::array<std::unique_ptr<Solver>, 2> make_solvers(const Data&... data) {
    return {std::make_unique<Solver>(data...), std::make_unique<Solver>(data...)};
}

/// Data that is compiled in.
struct Sample {
    std::string_view name;
    std::string_view title; ///< In the gallery.
    std::string_view blurb;
};

/// A subcommand of `convoy`.
struct Command {
    std::string_view name;
    std::string_view summary;
    std::unique_ptr<Study> (*make_study)();
    std::vector<Sample> samples;
    std::vector<std::string_view> examples; ///< Arguments, for its help.
    std::string_view companion_flag{};      ///< Names a second kind of input, if the command has one.
    std::string_view companion_help{};
};

std::span<const Command> commands();

/// Null if there is none of that name.
const Command* find_command(std::string_view name);

} // namespace convoy
