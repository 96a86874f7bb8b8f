#include "routeflow_support.hpp"

#include "scene/sample.hpp"

using namespace convoy;

TEST_CASE("nothing is drawn in a gap, unless another object was seen there") {
    // From 0 to 30, with no fix between 10 and 20.
    test::Fixes broken;
    test::Fixes whole;
    for (int x = 0; x <= 30; ++x) {
        whole.emplace_back(x, 0);
        if (x <= 10 || x >= 20)
            broken.emplace_back(x, 0);
    }
    const auto scene_of = [](const std::vector<test::Fixes>& fixes) {
        Trajectories data = test::tracks(fixes);
        data.gaps.add(std::array<Index, 1>{11});
        while (data.gaps.size() < data.size())
            data.gaps.add({});
        return test::solve_routes(data).scene;
    };
    const auto lines_cross = [](const SceneData& scene, double x) {
        const float at = scene.projection.flat_to_scene({x, 0}).x;
        for (const Layer& layer : scene.layers)
            for (const Stroke& stroke : layer.pinned ? std::vector<Stroke>() : layer.strokes)
                if (scene.points[stroke.points.first].base.x < at &&
                    scene.points[stroke.points.first + stroke.points.count - 1].base.x > at)
                    return true;
        return false;
    };
    const SceneData alone = scene_of({broken});
    CHECK(lines_cross(alone, 5));
    CHECK(lines_cross(alone, 25));
    CHECK_FALSE(lines_cross(alone, 15));
    CHECK(lines_cross(scene_of({broken, whole}), 15));

    for (int step = 0; step <= 100; ++step) {
        const float time = alone.duration * static_cast<float>(step) / 100;
        const double x = sample_object(alone, alone.objects[0], time).x;
        const bool seen = pick_object(alone, time, sample_point(alone, alone.objects[0].point, time), 0) == 0;
        if (std::abs(x - 15) < 4 || std::abs(x - 15) > 5.5)
            CHECK_MESSAGE(seen == (std::abs(x - 15) > 5), x);
    }
}
