#include <convoy/app/scatter_study.hpp>

#include <convoy/app/scatter_metrics.hpp>
#include <convoy/core/text.hpp>
#include <convoy/io/read_point_frames.hpp>
#include <convoy/io/samples.hpp>
#include <convoy/methods/rhombus/solver.hpp>

#include <fmt/format.h>
#include <imgui.h>
#include <nlohmann/json.hpp>

namespace convoy {
namespace {

/// The first column of text with a few values, each of which several objects have.
std::string guess_color(const PointFrames& data) {
    for (const Attribute& attribute : data.attributes) {
        std::set<std::string_view> values;
        for (std::size_t i = 0;
             i < attribute.texts.size() && values.size() <= category_count && !attribute.numeric(); ++i)
            values.insert(attribute.texts[i]);
        if (values.size() >= 2 && values.size() <= std::min(category_count, data.ids.size() / 2) &&
            !values.contains(data.steps.back()))
            return attribute.name;
    }
    return "";
}

std::size_t rows_shown(const PointFrames& data, const rhombus::Selection& selection) {
    std::vector<bool> shown(data.file_rows);
    for (const rhombus::Step& step : selection.steps)
        for (const Index seen : step.observations)
            if (seen != no_index)
                shown[data.rows[seen]] = true;
    return static_cast<std::size_t>(std::count(shown.begin(), shown.end(), true));
}

Response metrics_panel(const Metrics& ours, const Metrics& straight, Landmarks& landmarks) {
    if (!heading("Metrics"))
        return {};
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
    return {};
}

class ScatterStudy final : public Study {
public:
    std::vector<Parameter> parameters() override { return rhombus::parameters(params_); }

    void load(const Input& input) override {
        ReadOptions options = input.read;
        if (input.files.empty()) { // The sample.
            options.x = options.x.empty() ? "fertility" : options.x;
            options.y = options.y.empty() ? "life_expectancy" : options.y;
            params_.size_by = input.given.contains("size-by") ? params_.size_by : "population";
            params_.radius = input.given.contains("radius") ? params_.radius : 0.012;
        }
        data_ = parse_point_frames(single_source(input, samples::gapminder), options);
        if (!input.given.contains("color")) {
            params_.color = guess_color(data_);
            if (!params_.color.empty() && options.note)
                options.note(fmt::format("{}: color = {}", data_.source, in_quotes(params_.color)));
        }
        params_.bounds = input.bounds;
        params_.seed = input.seed;
        solver_ = std::make_unique<rhombus::Solver>(data_);
        straight_solver_ = std::make_unique<rhombus::Solver>(data_);
    }

    [[nodiscard]] std::string source() const override { return data_.source; }
    [[nodiscard]] std::vector<std::string> names(NameKind kind) const override {
        return kind == NameKind::time_step ? data_.steps : column_names(data_.attributes, kind);
    }

    Job job(bool for_window) override {
        return [this, params = params_, for_window](Progress& progress) {
            Outcome outcome;
            outcome.scene = solver_->solve(params, progress, outcome.steps);
            outcome.describe =
                [this, rows = rows_shown(data_, solver_->plan().selection)](nlohmann::ordered_json& report) {
                    report["points"] = rows;
                    report["skipped_rows"] = data_.file_rows - rows;
                };
            outcome.measure = [plan = solver_->plan(), params](const Scene& scene, const FrameClock&,
                                                               const Progress& waiting) {
                return measure_scatter(scene, plan, params, waiting).named();
            };
            outcome.point = [this](const Scene& scene, const Pointer& pointer) {
                Response response;
                response.changed = pointer.clicked && pointer.hovered != no_index;
                if (response.changed)
                    toggle_in_list(params_.follow, scene.objects[pointer.hovered].id);
                return response;
            };
            if (for_window)
                outcome.panel = compare_with_straight(outcome.scene, params, progress);
            return outcome;
        };
    }

private:
    std::function<Response(Landmarks&)> compare_with_straight(const Scene& scene, RhombusParams params,
                                                              Progress& progress) {
        constexpr std::size_t most_observations = 6000;
        const rhombus::Plan& plan = solver_->plan();
        if (plan.graphs.empty())
            return {};
        if (scene.objects.size() * plan.graphs.size() > most_observations)
            return std::bind_front(metrics_panel, Metrics(), Metrics());
        const Metrics ours = measure_scatter(scene, plan, params, progress).named();
        params.method = ScatterMethod::straight;
        std::vector<StepTime> untimed;
        const Scene straight = straight_solver_->solve(params, progress, untimed);
        return std::bind_front(metrics_panel, ours,
                               measure_scatter(straight, plan, params, progress).named());
    }

    RhombusParams params_;
    PointFrames data_;
    std::unique_ptr<rhombus::Solver> solver_;
    std::unique_ptr<rhombus::Solver> straight_solver_;
};

} // namespace

std::unique_ptr<Study> make_scatter_study() {
    return std::make_unique<ScatterStudy>();
}

} // namespace convoy
