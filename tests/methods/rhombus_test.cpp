#include "support.hpp"

#include "methods/rhombus/solver.hpp"
#include "metrics/motion_metrics.hpp"
#include "synthetic/scenarios.hpp"

#include "scene/sample.hpp"
#include <convoy/convoy.hpp>

#include <map>

using namespace convoy;
using doctest::Approx;
using Moves = std::vector<std::array<DVec2, 2>>;

namespace {

PointFrames frames_of(const Moves& moves) {
    PointFrames data;
    data.steps = {"a", "b"};
    for (Index object = 0; object < moves.size(); ++object) {
        data.ids.push_back(std::to_string(object));
        data.observations.insert(data.observations.end(),
                                 {{object, 0, moves[object][0]}, {object, 1, moves[object][1]}});
    }
    return data;
}

RhombusParams params_for(ScatterMethod method, bool avoid = false) {
    RhombusParams params;
    params.method = method;
    params.avoid = avoid;
    params.exact = true;
    params.bounds = DBox{{0, 0}, {1, 1}};
    return params;
}

std::vector<RhombusParams> every_type() {
    return {params_for(ScatterMethod::separated),     params_for(ScatterMethod::bundled),
            params_for(ScatterMethod::straight),      params_for(ScatterMethod::separated, true),
            params_for(ScatterMethod::bundled, true), RhombusParams()};
}

float time_of(float share, std::size_t transition = 0) {
    return rhombus::Schedule().time(transition, share);
}

/// Not through sample_objects(), which would put the ends in from the input.
DVec2 place_of(const SceneData& scene, std::size_t object, float time) {
    return scene.projection.to_input(sample_point(scene, scene.objects[object].point, time));
}

StyleKey dot_of(const SceneData& scene, std::size_t object, float time) {
    const Layer& dots = *std::ranges::find(scene.layers, true, &Layer::pickable);
    return sample_style(
        scene, std::ranges::find(dots.circles, scene.objects[object].point, &Mark::point)->style, time);
}

/// How far, at most, an object goes back along its own way.
double worst_backtrack(const SceneData& scene) {
    double worst = 0;
    for (std::size_t i = 0; i < scene.objects.size(); ++i) {
        const DVec2 ahead = glm::normalize(scene.objects[i].end - scene.objects[i].start);
        double reached = -9;
        for (int k = 0; k <= 100; ++k) {
            const double along = glm::dot(place_of(scene, i, time_of(static_cast<float>(k) / 100)), ahead);
            reached = std::max(reached, along);
            worst = std::max(worst, reached - along);
        }
    }
    return worst;
}

} // namespace

TEST_CASE("ends are exact, and neither place nor velocity jumps, in every type") {
    std::vector<PointFrames> cases{frames_of({{{{0.2, 0.2}, {0.8, 0.7}}}}),
                                   frames_of({{{{0.5, 0.5}, {0.5, 0.5}}}}),
                                   frames_of(Moves(9, {{{0.1, 0.1}, {0.9, 0.1}}})),
                                   frames_of({{{{0.5, 0.5}, {0.52, 0.5}}}, {{{0.52, 0.5}, {0.5, 0.5}}}})};
    for (std::uint32_t seed = 0; seed < 6; ++seed)
        cases.push_back(generate_scenario({static_cast<Scenario>(seed % 3), seed, seed >= 3}));
    for (const PointFrames& data : cases) {
        for (const RhombusParams& params : every_type()) {
            const SceneData scene = test::data_of(rhombus_model(data, params));
            double end_error = 0;
            double jolt = 0;
            for (const auto& [object, step, place] : data.observations) {
                const float time = step == 0 ? 0 : scene.duration;
                CHECK(sample_object(scene, scene.objects[object], time) == place);
                end_error = std::max(end_error, glm::distance(place_of(scene, object, time), place));
                // A jump in velocity v gives a second difference of v × 0.004; smooth motion, far less.
                for (int k = 1; k < 700 && step == 0; ++k) {
                    const auto at = [&, i = object](int tick) {
                        return place_of(scene, i, 0.004F * static_cast<float>(tick));
                    };
                    const double change = glm::length(at(k + 1) + at(k - 1) - 2.0 * at(k));
                    jolt = change <= jolt ? jolt : change;
                }
            }
            CHECK(end_error < 1e-6);
            CHECK(jolt < 2.5e-4);
        }
    }
}

TEST_CASE("in Separated, each group is rigid in stages 1 and 3") {
    for (std::uint32_t seed = 0; seed < 12; ++seed) {
        const SceneData scene =
            test::data_of(rhombus_model(generate_scenario({static_cast<Scenario>(seed % 3), seed, true}),
                                        params_for(ScatterMethod::separated, seed % 2 == 1)));
        std::map<Index, std::size_t> firsts;
        double strain = 0;
        for (std::size_t i = 0; i < scene.objects.size(); ++i) {
            const std::size_t first = firsts.try_emplace(scene.objects[i].group, i).first->second;
            const auto gap = [&](float share) {
                return place_of(scene, i, time_of(share)) - place_of(scene, first, time_of(share));
            };
            for (const float share : {0.1F, 0.2F, 0.333F})
                strain = std::max(
                    {strain, glm::distance(gap(share), gap(0)), glm::distance(gap(1 - share), gap(1))});
        }
        CHECK(firsts.size() < scene.objects.size() * 3 / 4);
        CHECK(strain < 1e-6);
    }
}

TEST_CASE("a lone group is a third of the way after stage 1; bundled, it is one dot of all its area") {
    const Moves four{{{{0.09, 0.5}, {0.7, 0.52}}},
                     {{{0.11, 0.5}, {0.7, 0.48}}},
                     {{{0.1, 0.51}, {0.72, 0.5}}},
                     {{{0.1, 0.49}, {0.68, 0.5}}}};
    const SceneData separated =
        test::data_of(rhombus_model(frames_of(four), params_for(ScatterMethod::separated)));
    CHECK(glm::distance(place_of(separated, 0, time_of(1.0F / 3)), DVec2(0.29, 0.5)) < 1e-6);
    const SceneData bundled =
        test::data_of(rhombus_model(frames_of(four), params_for(ScatterMethod::bundled)));
    double area = 0;
    for (std::size_t i = 0; i < four.size(); ++i) {
        CHECK(glm::distance(place_of(bundled, i, time_of(0.5F)), DVec2(0.4, 0.5)) < 1e-6);
        const StyleKey dot = dot_of(bundled, i, time_of(0.5F));
        area += dot.color.a > 0 ? std::pow(dot.size / bundled.radius, 2) : 0;
        CHECK(dot_of(bundled, i, time_of(1)).size == Approx(bundled.radius));
        CHECK(dot_of(bundled, i, time_of(1)).color.a > 0.9F);
    }
    CHECK(area == Approx(4));
}

TEST_CASE("a point that stays put does not go along with its cluster") {
    const SceneData scene =
        test::data_of(rhombus_model(frames_of({{{{0.1, 0.1}, {0.1, 0.1}}}, {{{0.11, 0.1}, {0.16, 0.1}}}}),
                                    params_for(ScatterMethod::separated)));
    for (const float share : {0.2F, 0.5F, 0.8F})
        CHECK(glm::distance(place_of(scene, 0, time_of(share)), DVec2(0.1)) < 1e-6);
}

TEST_CASE("time steps play in sequence, or one straight to another; absent points fade") {
    PointFrames data;
    data.ids = {"always", "leaves", "enters"};
    data.steps = {"1", "2", "3"};
    data.observations = {
        {0, 0, {0, 0}}, {0, 1, {1, 0.5}}, {0, 2, {0.5, 1}}, {1, 0, {0.2, 0.2}}, {2, 2, {0.7, 0.7}}};
    data.attributes = {{"mass", {"1", "4", "1", "1", "1"}, {1, 4, 1, 1, 1}}};
    RhombusParams params;
    params.size_by = "mass";
    const SceneData scene = test::data_of(rhombus_model(data, params));
    CHECK(scene.chapters.size() == 2);
    CHECK(glm::distance(place_of(scene, 0, time_of(1) + 0.2F), DVec2(1, 0.5)) < 1e-6);
    CHECK(dot_of(scene, 0, time_of(0.5F)).size == Approx(1.5 * scene.radius));
    CHECK(dot_of(scene, 1, time_of(0.5F)).color.a == Approx(dot_of(scene, 1, 0).color.a / 2));
    CHECK(dot_of(scene, 1, time_of(1)).color.a == 0);
    CHECK(dot_of(scene, 2, time_of(0, 1)).color.a == 0);
    CHECK(dot_of(scene, 2, scene.duration).color.a > 0.9F);

    params.from = "3.0";
    params.to = "2";
    const SceneData back = test::data_of(rhombus_model(data, params));
    CHECK(back.objects.size() == 2);
    CHECK(sample_objects(back, 0)[0] == DVec2(0.5, 1));
    CHECK(sample_objects(back, back.duration)[0] == DVec2(1, 0.5));
    params.to = "9";
    CHECK_FAILS(test::data_of(rhombus_model(data, params)), "no time step \"9\" for `to`; there are 1, 2, 3");
}

TEST_CASE("on a log scale, halfway from 1 to 100 is 10, and zero is refused") {
    RhombusParams params;
    params.x_scale = AxisScale::log;
    const SceneData scene = test::data_of(rhombus_model(frames_of({{{{1, 0}, {100, 0}}}}), params));
    CHECK(sample_objects(scene, scene.duration / 2)[0].x == Approx(10));
    CHECK_FAILS(test::data_of(rhombus_model(frames_of({{{{1, 0}, {0, 0}}}}), params)),
                "a log scale needs values above 0");
}

TEST_CASE("avoiding halves the overlap of straight paths") {
    std::array<double, 2> overlap{};
    for (std::uint32_t seed = 0; seed < 8; ++seed) {
        const PointFrames data = generate_scenario({Scenario::random, seed, seed % 2 == 0});
        for (const bool avoid : {false, true}) {
            const SceneData scene = test::data_of(rhombus_model(
                data, params_for(avoid ? ScatterMethod::separated : ScatterMethod::straight, avoid)));
            overlap.at(avoid ? 1 : 0) += measure_motion(scene, FrameClock(scene, 60), Progress()).overlapped;
        }
    }
    CHECK(overlap[1] < overlap[0] / 2);
}

TEST_CASE("avoiding removes the zigzag of short moves") {
    PointFrames data = generate_scenario({Scenario::random, 1, true});
    for (std::size_t i = 0; i < data.observations.size();
         i += 2) { // Each point drifts a little, its own way.
        const double angle = static_cast<double>(i % 7) / 3;
        data.observations[i + 1].place =
            data.observations[i].place +
            0.01 * static_cast<double>(1 + i % 5) * DVec2(std::cos(angle), std::sin(angle));
    }
    CHECK(worst_backtrack(test::data_of(rhombus_model(data, params_for(ScatterMethod::separated)))) > 0.01);
    CHECK(worst_backtrack(test::data_of(rhombus_model(data, params_for(ScatterMethod::separated, true)))) <
          0.001);
}
