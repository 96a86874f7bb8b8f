#include "driver.hpp"
#include "support.hpp"

#include <convoy/scene/sample.hpp>

using namespace convoy;

namespace {

/// Where a room's name is written, which is in its middle.
Vec2 room_on_screen(const test::Driver& user, const std::string& name) {
    const Scene& scene = user.studio().scene();
    const std::vector<Label>& labels = std::ranges::find(scene.layers, "names", &Layer::name)->labels;
    const auto label = std::ranges::find(labels, name, &Label::text);
    REQUIRE(label != labels.end());
    return user.studio().on_screen(sample_point(scene, label->mark.point, 0));
}

} // namespace

TEST_CASE("on a Geo-Topo map, the mouse switches and drags rooms, magnifies one, and moves along a track") {
    test::Driver user({"geotopo", "--view", "topo"});
    user.click(user.spot("play"));
    user.move_to(room_on_screen(user, "Main hall"));
    CHECK_HOLDS(user.studio().tooltip(), "Main hall: ");
    CHECK(user.studio().landmarks().contains("gantt"));

    const Vec2 before = room_on_screen(user, "Main hall");
    user.drag(before, before + Vec2(0, 40));
    user.wait_for_solve();
    CHECK_HOLDS(user.value("moves"), "Main hall:0.0000:-0.0");
    CHECK(room_on_screen(user, "Main hall").y > before.y + 20);

    const float time = user.studio().scene().duration * 0.4F;
    const auto diamond = [&](float at) {
        return user.studio().on_screen(
            sample_point(user.studio().scene(), user.studio().scene().objects[0].point, at));
    };
    const auto track =
        user.studio()
            .scene()
            .tracks[user.studio().scene().points[user.studio().scene().objects[0].point].route];
    user.drag(diamond(track[2].time), diamond(time));
    CHECK(glm::distance(
              diamond(static_cast<float>(user.studio().playback().share) * user.studio().scene().duration),
              diamond(time)) < 3);

    user.click(room_on_screen(user, "Main hall"));
    CHECK(user.value("view") == "hybrid");
    CHECK(user.value("focus") == "Main hall");
    user.wait_for_solve();
    user.lasso(room_on_screen(user, "West hall"), 12);
    CHECK_HOLDS(user.value("focus"), "West hall");
    user.wait_for_solve();

    user.click(user.spot("person Person 2"));
    user.wait_for_solve();
    CHECK(user.studio().scene().objects.size() == 5);
}
