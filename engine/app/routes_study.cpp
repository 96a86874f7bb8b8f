#include <convoy/app/routes_study.hpp>

#include <convoy/io/read_trajectories.hpp>
#include <convoy/io/samples.hpp>
#include <convoy/methods/routeflow/solver.hpp>
#include <convoy/metrics/motion_metrics.hpp>
#include <convoy/metrics/path_metrics.hpp>

#include <nlohmann/json.hpp>

namespace convoy {
namespace {

Metrics measure_routes(const Trajectories& data, const Scene& scene, const FrameClock& clock,
                       const Progress& progress) {
    Ragged<Vec2> originals;
    for (std::size_t i = 0; i < data.size(); ++i)
        originals.add(scene.projection.to_scene(data.fixes[i]));
    const MotionMetrics motion = measure_motion(scene, clock, progress);
    return {{"overall_occlusion", motion.overall_occlusion},
            {"within_group_occlusion", motion.within_group_occlusion},
            {"deformation", motion.deformation},
            {"dispersion", motion.dispersion},
            {"overlapped", motion.overlapped},
            {"deviation", deviation(originals, travelled_paths(scene, clock))},
            {"ink_ratio", ink_ratio(originals, scene.routes)}};
}

void describe_routes(const Trajectories& data, const Projection& projection,
                     std::span<const routeflow::Hotspot> hotspots, nlohmann::ordered_json& report) {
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

    [[nodiscard]] std::string source() const override { return data_.source; }
    [[nodiscard]] std::vector<std::string> names(NameKind kind) const override {
        return column_names(data_.attributes, kind);
    }

    Job job(bool /*for_window*/) override {
        return [this, params = params_](Progress& progress) {
            routeflow::Solution solution = solver_->solve(params, progress);
            Outcome outcome{std::move(solution.scene), std::move(solution.steps)};
            outcome.describe = std::bind_front(describe_routes, std::cref(data_), outcome.scene.projection,
                                               std::move(solution.hotspots));
            outcome.measure = std::bind_front(measure_routes, std::cref(data_));
            return outcome;
        };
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
