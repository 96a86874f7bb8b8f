#include <convoy/app/routes_study.hpp>

#include <convoy/io/read_trajectories.hpp>
#include <convoy/io/samples.hpp>
#include <convoy/methods/routeflow/solver.hpp>
#include <convoy/metrics/motion_metrics.hpp>
#include <convoy/metrics/path_metrics.hpp>

#include <nlohmann/json.hpp>

namespace convoy {
namespace {

void describe_routes(nlohmann::ordered_json& report, const Trajectories& data, const Projection& projection,
                     std::span<const routeflow::Hotspot> hotspots) {
    report["points"] = data.fixes.values().size() / data.fixes_per_row;
    report["skipped_rows"] = data.skipped_rows;
    nlohmann::ordered_json& list = report["hotspots"] = nlohmann::ordered_json::array();
    for (const routeflow::Hotspot& hotspot : hotspots) {
        const DVec2 place = projection.to_input(hotspot.place);
        list.push_back({{"x", place.x},
                        {"y", place.y},
                        {"kind", hotspot.kind == HotspotKind::converging ? "converging" : "diverging"},
                        {"objects", hotspot.objects},
                        {"major", hotspot.major}});
    }
}

class RoutesStudy final : public Study {
public:
    std::vector<Parameter> parameters() override { return routeflow::parameters(params_); }

    void load(const Input& input) override {
        data_ = input.files.empty() ? parse_trajectories(samples::storms(), input.read)
                                    : read_trajectory_files(input.files, input.read);
        params_.bounds = input.bounds;
        params_.seed = input.seed;
        solver_ = std::make_unique<routeflow::Solver>(data_, samples::countries());
    }

    [[nodiscard]] std::string title() const override {
        return std::filesystem::path(data_.source).filename().string();
    }

    [[nodiscard]] std::vector<Column> columns() const override {
        std::vector<Column> columns;
        columns.reserve(data_.attributes.size());
        for (const Attribute& attribute : data_.attributes)
            columns.push_back({attribute.name, attribute.numeric()});
        return columns;
    }

    Job job() override {
        return [this, params = params_](Progress& progress) {
            routeflow::Solution solution = solver_->solve(params, progress);
            auto describe = [this, projection = solution.scene.projection,
                             hotspots = std::move(solution.hotspots)](nlohmann::ordered_json& report) {
                describe_routes(report, data_, projection, hotspots);
            };
            return Outcome{std::move(solution.scene), std::move(solution.steps), std::move(describe)};
        };
    }

    [[nodiscard]] std::vector<std::pair<std::string, double>>
    metrics(const Scene& scene, const FrameClock& clock, const Progress& progress) const override {
        Ragged<Vec2> originals;
        for (std::size_t i = 0; i < data_.size(); ++i)
            originals.add(scene.projection.to_scene(data_.fixes[i]));
        const MotionMetrics motion = measure_motion(scene, clock, progress);
        return {{"overall_occlusion", motion.overall_occlusion},
                {"within_group_occlusion", motion.within_group_occlusion},
                {"deformation", motion.deformation},
                {"dispersion", motion.dispersion},
                {"overlapped", motion.overlapped},
                {"deviation", deviation(originals, travelled_paths(scene, clock))},
                {"ink_ratio", ink_ratio(originals, scene.routes)}};
    }

private:
    RouteFlowParams params_;
    Trajectories data_;
    std::unique_ptr<routeflow::Solver> solver_;
};

} // namespace

std::unique_ptr<Study> make_routes_study() {
    return std::make_unique<RoutesStudy>();
}

} // namespace convoy
