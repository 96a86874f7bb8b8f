#include "support.hpp"

#include "io/readers/assets.hpp"
#include "methods/nlpc/solver.hpp"

#include "core/parameter.hpp"
#include "io/readers/graphs/read_graph.hpp"
#include "scene/sample.hpp"
#include <convoy/convoy.hpp>

using namespace convoy;
using doctest::Approx;

namespace {

/// With a numeric, a categorical and a constant column, a missing value, a loop and a repeated edge.
Graph small_graph() {
    return parse_graph({"edges", "source,target\na,b\nb,c\nc,c\na,b\nc,d\n"},
                       Source{"nodes", "id,x,y,group,age,kind,same\na,0,0,1,10,cat,7\nb,8,1,1,30,dog,7\nc,3,"
                                       "5,2,15,cat,7\nd,5,2,2,,dog,7\n"},
                       {});
}

nlpc::Solution solve(const Graph& graph, const GraphParams& params) {
    Progress progress;
    return nlpc::Solver(graph).solve(params, {}, progress);
}

/// The height, from 0 to 1, at which a node's line crosses an axis.
float height_on(const nlpc::Solution& solution, std::size_t node, std::size_t axis, float time) {
    const Vec2 bottom = sample_point(solution.scene, solution.details.handles.axes[axis].first, time);
    const Vec2 top = sample_point(solution.scene, solution.details.handles.axes[axis].first + 1, time);
    const Vec2 vertex =
        sample_point(solution.scene,
                     solution.details.handles.lines[node].first + to_index(axis == 0 ? 0 : axis + 1), time);
    CHECK(vertex.x == Approx(bottom.x));
    return (vertex.y - bottom.y) / (top.y - bottom.y);
}

/// Calls visit() with the parameters set to every combination of the options of the design space.
template <class Visit>
void for_every_combination(std::span<const Parameter> options, const Visit& visit) {
    if (options.empty())
        return visit();
    const auto* choice = std::get_if<Choice>(&options.front().field);
    for (std::size_t i = 0; i < (choice ? choice->names.size() : 1); ++i) {
        if (choice)
            choice->set(i);
        for_every_combination(options.subspan(1), visit);
    }
}

} // namespace

TEST_CASE("every combination starts at the layout, ends at the values, never jumps, and mirrors in reverse") {
    const Graph graph = small_graph();
    const std::array<std::array<float, 3>, 4> heights{
        {{0, 0.75F, 0.5F}, {1, 0.25F, 0.5F}, {0.25F, 0.75F, 0.5F}, {nlpc::missing_height, 0.25F, 0.5F}}};
    GraphParams params;
    int combinations = 0;
    std::vector<Parameter> options = nlpc::parameters(params);
    std::erase_if(options, [](const Parameter& option) { return option.section != "Transition"; });
    for_every_combination(options, [&] {
        ++combinations;
        CAPTURE(combinations);
        const nlpc::Solution forward = solve(graph, params);
        const SceneData& scene = forward.scene;
        GraphParams reversed = params;
        reversed.reverse = true;
        const SceneData backward = test::data_of(graph_transition(graph, reversed));

        float error = 0;
        for (std::size_t node = 0; node < 4; ++node) {
            error = std::max(error, glm::distance(sample_point(scene, scene.objects[node].point, 0),
                                                  Vec2(graph.positions[node] / 8.0)));
            for (std::size_t axis = 0; axis < 3; ++axis)
                error = std::max(
                    error, std::abs(height_on(forward, node, axis, scene.duration) - heights[node][axis]));
            const auto line = [&](Index k) {
                return sample_point(scene, forward.details.handles.lines[node].first + k, scene.duration);
            };
            error = std::max(error, distance_to_segment(line(1), line(0), line(2)));
        }
        CHECK(error < 1e-5F);

        // At 10 frames a second. Even a line that crosses the plot in one stage goes under 0.25 in a frame.
        float stride = 0;
        float mismatch = 0;
        for (int frame = 1; static_cast<float>(frame) <= scene.duration * 10; ++frame) {
            const float time = static_cast<float>(frame) / 10;
            for (Index point = forward.details.handles.lines[0].first;
                 point <= forward.details.handles.axes.back().first + 1; ++point) {
                const Vec2 place = sample_point(scene, point, time);
                stride = std::max(glm::distance(place, sample_point(scene, point, time - 0.1F)), stride);
                mismatch = std::max(
                    glm::distance(place, sample_point(backward, point, scene.duration - time)), mismatch);
            }
            for (Index style = 0; style < scene.styles.size(); ++style)
                mismatch = std::max(std::abs(sample_style(scene, style, time).color.a -
                                             sample_style(backward, style, scene.duration - time).color.a),
                                    mismatch);
        }
        CHECK(stride < 0.25F);
        CHECK(mismatch < 1e-4F);
    });
    CHECK(combinations == 2 * 3 * 4 * 2 * 7 * 2 * 6);
}

TEST_CASE("the presets last as long as the study's timings add up to") {
    const Graph miserables = parse_graph(read_asset("miserables.json"), {}, {});
    GraphParams params;
    CHECK(test::data_of(graph_transition(miserables, params)).duration ==
          Approx(1 + 3 * 2 + 76 * 0.02 + 10 * 0.4 + 1.5));
    params.method = GraphMethod::basic;
    CHECK(test::data_of(graph_transition(miserables, params)).duration == Approx(1 + 2 + 1.5));
    params.axes = "degree,pagerank";
    CHECK(test::data_of(graph_transition(miserables, params)).duration == Approx(1 + 2));
    params.stagger = GraphStagger::distance;
    params.node_delay = 0.5;
    CHECK(test::data_of(graph_transition(miserables, params)).duration == Approx(1 + 2 + 76 * 0.5));
    params.stages = GraphStages::node;
    const nlpc::Solution capped = solve(miserables, params);
    CHECK(capped.scene.duration == Approx(1 + 2 + 8));
    CHECK_HOLDS(capped.warnings.at(0), "shrinks all delays to 8 s");
}

TEST_CASE("each option does what section 3.3 says") {
    const nlpc::Mapping mapping{{0.5F, 1}, {0, 0}, {1, 0.5F}, 0.05F};
    GraphParams params = nlpc::resolve_preset({});
    const auto pose = [&](float share) {
        return nlpc::pose_at(mapping, params, nlpc::changes_at(params.order, share));
    };
    const auto near = [](Vec2 a, Vec2 b) { return glm::distance(a, b) < 1e-5F; };
    const Vec2 slope = direction(mapping.right - mapping.left);

    CHECK(near(pose(1.0F / 3).right, mapping.dot + slope * 0.05F)); // Small and oriented, but not yet moved;
    CHECK(near(pose(2.0F / 3).right,
               Vec2(0.8F, 0.4F) + slope * 0.05F)); // moved the shortest way, but still small.
    params.position = GraphPosition::vertical;
    CHECK(near(pose(0.5F).dot, {0.5F, 0.625F}));
    params.shape = GraphShape::bent;
    CHECK(near(direction(pose(0.4F).left - pose(0.4F).dot), direction(mapping.left - pose(0.4F).dot)));

    params = {};
    params.strategy = GraphStrategy::successive;
    params = nlpc::resolve_preset(params);
    CHECK(near(pose(0.5F).right, mapping.left));
    params = {};
    params.strategy = GraphStrategy::emanating;
    params = nlpc::resolve_preset(params);
    CHECK(near(pose(0.5F).left, mapping.left));
    CHECK(near(pose(0.5F).right, {0.5F, 0.25F}));
    CHECK(near(pose(0.5F).dot, {0.65F, 0.7F}));
}

TEST_CASE("staggering orders nodes by attribute, distance or cluster") {
    const std::vector<nlpc::Mapping> mappings{{{0.5F, 0.3F}, {0, 0}, {1, 0}, 0},
                                              {{0.5F, 0.1F}, {0, 0}, {1, 0}, 0},
                                              {{0.5F, 0.2F}, {0, 0}, {1, 0}, 0}};
    const auto starts = [&](GraphStagger stagger) {
        GraphParams params = nlpc::resolve_preset({});
        params.stagger = stagger;
        return nlpc::time_transition({mappings, std::vector{0.5F, 0.0F, 1.0F}, std::vector<Index>{0, 0, 1}},
                                     2, params)
            .delays;
    };
    CHECK(starts(GraphStagger::attribute) == std::vector{0.02F, 0.04F, 0.0F});
    CHECK(starts(GraphStagger::distance) == std::vector{0.04F, 0.0F, 0.02F});
    CHECK(starts(GraphStagger::cluster) == std::vector{0.0F, 0.02F, 0.44F});
}

TEST_CASE("axes are the graph's attributes, or derived ones; they can be chosen and flipped") {
    CHECK(solve(small_graph(), {}).details.axes == std::vector<std::string>{"age", "kind", "same"});
    CHECK(solve(parse_graph(read_asset("miserables.json"), {}, {}), {}).details.axes ==
          std::vector<std::string>{"degree", "closeness", "clustering", "betweenness", "pagerank"});
    GraphParams params;
    params.axes = "Degree,age";
    params.flip = "age";
    const nlpc::Solution solution = solve(small_graph(), params);
    CHECK(height_on(solution, 2, 0, solution.scene.duration) == Approx(1)); // c: two edges and a loop.
    CHECK(height_on(solution, 2, 1, solution.scene.duration) == Approx(0.75));
    params.axes = "age,height";
    CHECK_FAILS(solve(small_graph(), params), "no column \"height\" for --axes");
}

TEST_CASE("a change of timing does not redo the layout") {
    const Graph graph = parse_graph(read_asset("miserables.json"), {}, {});
    nlpc::Solver solver(graph);
    Progress progress;
    const auto laid_out = [&](const GraphParams& params) {
        return std::ranges::count(solver.solve(params, {}, progress).steps, "layout", &StepTime::name);
    };
    GraphParams params;
    CHECK(laid_out(params) == 1);
    params.stage_seconds = 1;
    CHECK(laid_out(params) == 0);
}

TEST_CASE("at 15%, 60% and 85%, advanced is as in the paper's figure 5") {
    const nlpc::Solution solution = solve(parse_graph(read_asset("miserables.json"), {}, {}), {});
    const SceneData& scene = solution.scene;
    const float transformed = scene.chapters[1].end;
    const auto length = [&](std::size_t node, float time) {
        const Index first = solution.details.handles.lines[node].first;
        return glm::distance(sample_point(scene, first, time), sample_point(scene, first + 2, time));
    };
    const auto to_go = [&](std::size_t node, float time) {
        return glm::distance(sample_point(scene, scene.objects[node].point, time),
                             sample_point(scene, scene.objects[node].point, transformed));
    };
    int unmoved = 0;
    int landed = 0;
    for (std::size_t node = 0; node < scene.objects.size(); ++node) {
        const float stub = length(node, 0.15F * scene.duration);
        CHECK((stub > 2 * scene.radius && stub < 0.1F * length(node, transformed)));
        unmoved += to_go(node, 0.15F * scene.duration) >= 0.95F * to_go(node, 0) ? 1 : 0;
        CHECK(length(node, 0.6F * scene.duration) == Approx(stub).epsilon(0.01));
        CHECK(to_go(node, 0.6F * scene.duration) <= 0.25F * to_go(node, 0) + 1e-5F);
        landed += to_go(node, 0.6F * scene.duration) < 1e-5F ? 1 : 0;
        CHECK(length(node, 0.85F * scene.duration) / length(node, transformed) == Approx(0.93).epsilon(0.03));
    }
    CHECK(unmoved == 77);
    CHECK((landed > 66 && landed < 77));
}
