#include "support.hpp"

#include "core/random.hpp"
#include "io/readers/assets.hpp"
#include "io/readers/tracks/read_trajectories.hpp"
#include "render/headless_context.hpp"
#include "render/renderer.hpp"
#include "scene/builder.hpp"
#include "scene/sample.hpp"

#include <convoy/convoy.hpp>

using namespace convoy;

namespace {

/// One moment of a scene as the CPU samples it, with nothing left to skip, keep or search for.
SceneData frozen(const SceneData& scene, float time) {
    SceneData still = scene;
    still.styles = {};
    for (Index style = 0; style < scene.styles.size(); ++style)
        still.styles.add(std::array{sample_style(scene, style, time)});
    for (Index point = 0; point < scene.points.size(); ++point)
        still.points[point] = {sample_point(scene, point, time)};
    still.duration = 1e-3F; // Too short for any picture to be worth keeping.
    return still;
}

Graph crowded_graph() {
    Random random(2);
    Graph graph;
    for (Index node = 0; node < 1100; ++node) {
        graph.ids.push_back(std::to_string(node));
        graph.positions.emplace_back(random.uniform(0, 1), random.uniform(0, 1));
        graph.edges.push_back({node, to_index(random.below(node + 1))});
    }
    return graph;
}

FramePlan plan_of(const SceneData& scene) {
    GlyphAtlas atlas(4096);
    return plan_frames(make_draw_list(scene, atlas), shown_layers(scene.layers, {}));
}

bool has_pass(const FramePlan& plan, PassKind kind) {
    return std::ranges::any_of(plan, [kind](const std::vector<Pass>& passes) {
        return std::ranges::count(passes, kind, &Pass::kind) > 0;
    });
}

} // namespace

TEST_CASE("whatever is kept or skipped, and whatever came before, a frame is its moment drawn afresh") {
    const HeadlessContext context;
    const Framebuffer target({480, 270});
    Renderer playing;
    Renderer afresh;
    for (const Scene& handle : {route_flow(parse_trajectories(read_asset("us-flights.csv"), {})),
                                graph_transition(crowded_graph())}) {
        const SceneData scene = test::data_of(handle);
        REQUIRE(has_pass(plan_of(scene), PassKind::overlay));
        playing.upload(scene);
        Random random(1);
        Shot shot;
        float time = 0;
        for (int frame = 0; frame < 24; ++frame) {
            time = frame % 6 == 5 ? static_cast<float>(random.uniform(0, scene.duration)) : time + 0.17F;
            shot.camera.zoom = frame < 14 ? 1 : 1.5F;
            shot.layers["routes"] = frame < 20;
            Image played;
            Image expected;
            playing.draw(target, time, shot);
            target.read(played);
            afresh.upload(frozen(scene, time));
            afresh.draw(target, 0, shot);
            target.read(expected);
            std::size_t apart = 0; // A kept picture is rounded to bytes once more.
            for (std::size_t i = 0; i < played.pixels.size(); ++i)
                apart += std::abs(played.pixels[i] - expected.pixels[i]) > 12 ? 1U : 0U;
            CHECK_MESSAGE(apart <= 30, "at ", time, " s");
        }
    }
}

TEST_CASE("a frame draws only what is seen, and what is at rest is drawn once") {
    SceneData scene;
    scene.frame = {{0, 0}, {1920, 1080}};
    scene.duration = 10;
    const Color white{1, 1, 1, 1};
    const Index spline = scene.splines.add(std::array{resting_key(0, {0, 0}), resting_key(10, {900, 900})});
    add_layer(scene, "").circles.assign(5000, {add_point(scene, {{500, 500}}), add_style(scene, white, 20)});
    add_layer(scene, "").circles.assign(
        7, {add_point(scene, {Vec2(0), spline}), add_style(scene, {{4, white}, {5, white.faded(0)}}, 5)});
    add_layer(scene, "").circles.assign(3, {add_point(scene, {Vec2(0), spline}), add_style(scene, white, 5)});

    const FramePlan plan = plan_of(scene);
    for (const auto& [time, drawn_each_frame] :
         {std::pair{0.0F, 10U}, {4.9F, 10U}, {5.3F, 3U}, {99.0F, 3U}}) {
        const std::vector<Pass>& passes = plan[Slicer(10).slice_at(time)];
        CHECK(passes[0].kind == PassKind::backdrop);
        CHECK(passes[0].content == plan[0][0].content);
        Index marks = 0;
        for (const Pass& pass : std::span(passes).subspan(1))
            for (const Draw& draw : pass.draws)
                marks += draw.marks.count;
        CHECK(marks == drawn_each_frame);
    }
}
