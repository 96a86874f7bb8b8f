#include "driver.hpp"
#include "support.hpp"

#include "scene/sample.hpp"

using namespace convoy;

TEST_CASE("a scatter plot names the point under the mouse, labels it on a click, and re-solves live") {
    test::Driver user({"scatter", "--from", "1955", "--to", "2005"});
    user.click("play");
    user.press("Home");
    const SceneData& scene = user.scene();
    const SceneObject& china = *std::ranges::find(scene.objects, "China", &SceneObject::id);
    user.click(user.on_screen(sample_point(scene, china.point, 0) + Vec2(0, 0.03F)));
    CHECK(user.tooltip() == "China");
    CHECK(user.value("follow") == "China");

    user.click("scrub");
    user.wait_for_solve();
    const auto before = user.canvas();
    user.drag(user.spot("cluster-radius"), user.spot("cluster-radius", {0.85F, 0.5F}));
    user.wait_for_solve();
    CHECK(test::difference(before, user.canvas()) > 2000);
    CHECK(user.shows("metrics"));
}
