#include "support.hpp"

#include "metrics/motion_metrics.hpp"
#include "metrics/path_metrics.hpp"
#include "scene/builder.hpp"

using namespace convoy;
using doctest::Approx;

namespace {

/// Adds an object that moves at an even speed for the scene's one second.
void add_mover(SceneData& scene, Vec2 from, Vec2 to, Index group) {
    const Vec2 third = (to - from) / 3.0F;
    const Index track =
        scene.splines.add(std::vector<Key>{{0, 0, from, from, from + third}, {1, 0, to, to - third, to}});
    scene.objects.push_back({"", group, add_point(scene, {Vec2(0), track})});
}

Ragged<Vec2> paths_of(const std::vector<Polyline>& lines) {
    Ragged<Vec2> paths;
    for (const Polyline& line : lines)
        paths.add(line);
    return paths;
}

} // namespace

TEST_CASE("motion metrics match a scene worked out by arithmetic") {
    SceneData scene;
    scene.radius = 0.01;
    add_mover(scene, {0, 0}, {1, 0}, 0); // Two that overlap all the way,
    add_mover(scene, {0, 0.01F}, {1, 0.01F}, 0);
    add_mover(scene, {0, 1}, {1, 1}, 1); // two whose gap grows from 0.1 to 0.2,
    add_mover(scene, {0, 1.12F}, {1, 1.22F}, 1);
    add_mover(scene, {0.5F, 0}, {0.5F, 0}, 2); // and one that is run over but never moves.
    const MotionMetrics metrics = measure_motion(scene, FrameClock(scene, 11), Progress());
    // Objects are under way in 9 of the 11 frames, and there are 10 pairs.
    CHECK(metrics.overall_occlusion == Approx(9.0 / 11 / 10));
    CHECK(metrics.within_group_occlusion == Approx(0.5));
    CHECK(metrics.deformation == Approx(0.01 / 2));
    CHECK(metrics.dispersion == Approx(0.15 / 2));
    CHECK(metrics.overlapped == Approx(0.5));
}

TEST_CASE("two parallel lines bundled into one deviate by half their gap, with half the ink") {
    const Ragged<Vec2> originals = paths_of({{{0, 0}, {1, 0}}, {{0, 0.2F}, {0.3F, 0.2F}, {1, 0.2F}}});
    const Ragged<Vec2> bundled = paths_of({{{0, 0.1F}, {1, 0.1F}}, {{0, 0.1F}, {1, 0.1F}}});
    CHECK(deviation(originals, bundled) == Approx(0.1));
    CHECK(ink_ratio(originals, bundled) == Approx(0.5));
}
