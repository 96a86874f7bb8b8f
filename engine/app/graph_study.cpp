#include <convoy/app/graph_study.hpp>

#include <convoy/app/graph_gestures.hpp>
#include <convoy/core/text.hpp>
#include <convoy/io/read_graph.hpp>
#include <convoy/io/samples.hpp>
#include <convoy/methods/nlpc/solver.hpp>

#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace convoy {
namespace {

class GraphStudy final : public Study {
public:
    std::vector<Parameter> parameters() override { return nlpc::parameters(params_); }

    void load(const Input& input) override {
        if (input.files.size() == 2)
            throw UsageError("graph takes one file; for two tables, write EDGES --nodes NODES");
        graph_ = parse_graph(single_source(input, samples::miserables), companion_source(input), input.read);
        params_.bounds = input.bounds;
        params_.seed = input.seed;
        solver_ = std::make_unique<nlpc::Solver>(graph_);
        const std::string cluster =
            params_.cluster.empty() ? nlpc::default_cluster_column(graph_) : params_.cluster;
        if (input.read.note)
            input.read.note(
                fmt::format("{}: cluster = {}, axes = {}, positions = {}", graph_.source, in_quotes(cluster),
                            shortened(params_.axes.empty() ? join_list(nlpc::default_axes(graph_, cluster))
                                                           : params_.axes,
                                      200),
                            graph_.positions.empty() ? "laid out" : "the file's"));
    }

    [[nodiscard]] std::string source() const override { return graph_.source; }
    [[nodiscard]] std::vector<std::string> names(NameKind kind) const override {
        return nlpc::column_names(graph_, kind == NameKind::numeric_column);
    }

    Job job(bool /*for_window*/) override {
        return [this, params = params_](Progress& progress) {
            nlpc::Solution solution = solver_->solve(params, progress);
            Outcome outcome{std::move(solution.scene), std::move(solution.steps)};
            outcome.describe = [this, axes = solution.axes](nlohmann::ordered_json& report) {
                report["points"] = graph_.ids.size();
                report["skipped_rows"] = graph_.skipped_rows;
                report["edges"] = graph_.edges.size();
                report["axes"] = axes;
            };
            outcome.point = std::bind_front(&GraphGestures::point, &gestures_, std::move(solution.handles),
                                            std::move(solution.axes));
            return outcome;
        };
    }

private:
    GraphParams params_;
    GraphGestures gestures_{params_};
    Graph graph_;
    std::unique_ptr<nlpc::Solver> solver_;
};

} // namespace

std::unique_ptr<Study> make_graph_study() {
    return std::make_unique<GraphStudy>();
}

} // namespace convoy
