#include "commands/common/follow_gestures.hpp"
#include "commands/common/inputs.hpp"
#include "commands/scatter/scatter_metrics.hpp"
#include "core/text.hpp"
#include "io/readers/assets.hpp"
#include "io/readers/read_point_frames.hpp"
#include "io/readers/scatter_columns.hpp"
#include "methods/rhombus/solver.hpp"
#include "studio/widgets/widgets.hpp"

#include <fmt/format.h>
#include <imgui.h>
#include <nlohmann/json.hpp>

#include <set>

namespace convoy {
namespace {

/// The first column of text with a few values, each of which several objects have.
std::string guess_color(const PointFrames& data) {
    const std::size_t most_values = Colors().categories.size();
    for (const Attribute& attribute : data.attributes) {
        std::set<std::string_view> values;
        for (std::size_t i = 0;
             i < attribute.texts.size() && values.size() <= most_values && !attribute.numeric(); ++i)
            values.insert(attribute.texts[i]);
        if (values.size() >= 2 && values.size() <= std::min(most_values, data.ids.size() / 2) &&
            !values.contains(data.steps.back()))
            return attribute.name;
    }
    return "";
}

std::size_t rows_shown(const PointFrames& data, const rhombus::Selection& selection) {
    std::vector<bool> shown(data.file_rows);
    for (const rhombus::TimeStep& step : selection.steps)
        for (const Index seen : step.observations)
            if (seen != no_index)
                shown[data.rows[seen]] = true;
    return static_cast<std::size_t>(std::count(shown.begin(), shown.end(), true));
}

void metrics_panel(const Metrics& ours, const Metrics& straight, Landmarks& landmarks) {
    if (!heading("Metrics"))
        return;
    if (ours.empty()) {
        ImGui::TextWrapped("Too many points to measure live; use --metrics.");
    } else if (ImGui::BeginTable("metrics", 3, ImGuiTableFlags_SizingStretchProp)) {
        for (const char* title : {"", "this", "straight"}) {
            ImGui::TableNextColumn();
            ImGui::TextDisabled("%s", title);
        }
        for (std::size_t i = 0; i < ours.size(); ++i) {
            const std::string name = as_title(ours[i].first, 30);
            for (const std::string& cell :
                 {name, fmt::format("{:.3g}", ours[i].second), fmt::format("{:.3g}", straight[i].second)}) {
                ImGui::TableNextColumn();
                ImGui::TextUnformatted(cell.c_str());
            }
        }
        ImGui::EndTable();
        finish_control(landmarks, "metrics", "Occlusion and momentum are best at 0, and the others at 1.");
    }
}

class ScatterAnimator final : public Animator {
public:
    std::vector<Parameter> parameters() override { return rhombus::parameters(params_); }

    Settings load(const Input& input) override {
        ReadOptions options = input.read;
        Settings defaults;
        if (input.files.empty()) { // The sample.
            options.x = options.x.empty() ? "fertility" : options.x;
            options.y = options.y.empty() ? "life_expectancy" : options.y;
            defaults = {{"size-by", "population"}, {"radius", "0.012"}};
        }
        data_ = parse_point_frames(single_source(input, "gapminder.csv"), options);
        const std::string& color = defaults.emplace_back("color", guess_color(data_)).second;
        if (!color.empty() && params_.color.empty() && options.note)
            options.note(fmt::format("{}: color = {} by default", data_.source, in_quotes(color)));
        solvers_ = make_solvers<rhombus::Solver>(data_);
        straight_solver_ = std::make_unique<rhombus::Solver>(data_);
        return defaults;
    }

    [[nodiscard]] std::string source() const override { return data_.source; }
    [[nodiscard]] std::vector<std::string> names(NameKind kind) const override {
        return kind == NameKind::time_step ? data_.steps : column_names(data_.attributes, kind);
    }

    Job job(const Request& request) override {
        return [this, params = params_, request](Progress& progress) {
            rhombus::Solution solution = solvers_.at(request.side)->solve(params, request.look, progress);
            Outcome outcome = outcome_of(solution);
            if (request.for_window)
                outcome.panel = compare_with_straight(outcome.scene, solution.details, params, progress);
            outcome.describe =
                [this, rows = rows_shown(data_, solution.details.selection)](nlohmann::ordered_json& report) {
                    report["points"] = rows;
                    report["skipped_rows"] = data_.file_rows - rows;
                };
            outcome.measure = [plan = std::move(solution.details),
                               params](const SceneData& scene, const FrameClock&, const Progress& waiting) {
                return measure_scatter(scene, plan, params, waiting).named();
            };
            outcome.point = std::bind_front(&FollowGestures::point, &gestures_);
            return outcome;
        };
    }

private:
    std::function<void(Landmarks&)> compare_with_straight(const SceneData& scene, const rhombus::Plan& plan,
                                                          RhombusParams params, Progress& progress) {
        constexpr std::size_t most_observations = 6000;
        if (plan.graphs.empty())
            return {};
        if (scene.objects.size() * plan.graphs.size() > most_observations)
            return std::bind_front(metrics_panel, Metrics(), Metrics());
        const Metrics ours = measure_scatter(scene, plan, params, progress).named();
        params.method = ScatterMethod::straight;
        const SceneData straight = straight_solver_->solve(params, {}, progress).scene;
        return std::bind_front(metrics_panel, ours,
                               measure_scatter(straight, plan, params, progress).named());
    }

    RhombusParams params_;
    FollowGestures gestures_{params_.follow};
    PointFrames data_;
    std::array<std::unique_ptr<rhombus::Solver>, 2> solvers_;
    std::unique_ptr<rhombus::Solver> straight_solver_;
};

FileRole role_in_scatter(const FileHead& file) {
    return file.content == Content::other_table || file.content == Content::plane_tracks ? FileRole::data
                                                                                         : FileRole::none;
}

} // namespace

Command scatter_command() {
    return {.name = "scatter",
            .summary = "Animate a scatter plot from one time step to the next",
            .make_animator = make_animator<ScatterAnimator>,
            .samples = {{"gapminder", "Gapminder", "62 countries move through fifty years in clusters"}},
            .examples = {"countries.csv --x gdp --y life --x-scale log --size-by population",
                         "--from 1955 --to 2005 --follow China,India -o chart.mp4"},
            .compared = "method",
            .role_of = role_in_scatter,
            .guess_columns = [](const Table& table, const ReadOptions& options) {
                choose_scatter_columns(table, NumberReader(table, options.decimal), options);
            }};
}

} // namespace convoy
