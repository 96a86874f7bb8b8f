#include "support.hpp"

#include "metrics/gestalt_metrics.hpp"
#include "scene/builder.hpp"

using namespace convoy;
using doctest::Approx;

TEST_CASE("the Gestalt metrics match a scene worked out by arithmetic") {
    SceneData scene;
    Layer& dots = add_layer(scene, "");
    dots.pickable = true;
    const auto add = [&](const Polyline& corners) { // At an even speed between corners, in one second.
        std::vector<Key> keys;
        for (std::size_t i = 0; i < corners.size(); ++i)
            keys.push_back({static_cast<float>(i) / static_cast<float>(corners.size() - 1), 0, corners[i],
                            glm::mix(corners[i], corners[i > 0 ? i - 1 : 0], 1.0F / 3),
                            glm::mix(corners[i], corners[std::min(i + 1, corners.size() - 1)], 1.0F / 3)});
        scene.objects.push_back({"", 0, add_point(scene, {Vec2(0), scene.splines.add(keys)})});
        dots.circles.push_back({scene.objects.back().point, add_style(scene, Color(), 0.001F)});
    };
    add({{0, 0}, {0.8F, 0}});                     // A group: one goes straight,
    add({{0, 0.1F}, {0.4F, 0.4F}, {0.8F, 0.1F}}); // and one by the long sides of two 3-4-5 triangles.
    add({{0, 0}, {0.8F, 0}});                     // A group of one, on top of the first.
    const std::vector<Index> groups{0, 0, 1};
    const std::vector<std::array<Index, 2>> clusters{{0, 0}, {1, 1}};
    const GestaltMetrics metrics = measure_gestalt(scene, {0, 1, groups, clusters});
    CHECK(metrics.occlusion == Approx(0.5));
    CHECK(metrics.detour == Approx((1.8 / 1.6 + 1) / 2));
    CHECK(metrics.momentum * 120 == Approx(0.2).epsilon(1e-3));
    CHECK(metrics.orientation == Approx(0.8).epsilon(1e-3));
    CHECK(metrics.proximity == Approx(1 + 3.0 * 60 / 121).epsilon(1e-3)); // From 1 up to 4 and back.
    CHECK(metrics.cluster_proximity == Approx(2).epsilon(1e-3));          // From 1 to 3 in a third.
}
