#include "driver.hpp"
#include "support.hpp"

#include "core/text.hpp"
#include "scene/sample.hpp"

using namespace convoy;

namespace {

/// Where a room's name is written, which is in its middle.
Vec2 room_on_screen(const test::Driver& user, const std::string& name) {
    const SceneData& scene = user.scene();
    const std::vector<Label>& labels = std::ranges::find(scene.layers, "names", &Layer::name)->labels;
    const auto label = std::ranges::find(labels, name, &Label::text);
    REQUIRE(label != labels.end());
    return user.on_screen(sample_point(scene, label->mark.point, 0));
}

} // namespace

TEST_CASE("on a Geo-Topo map, the mouse switches and drags rooms, magnifies one, and moves along a track") {
    test::Driver user({"geotopo", "--view", "topo"});
    user.click("play");
    user.move_to(room_on_screen(user, "Main hall"));
    CHECK_HOLDS(user.tooltip(), "Main hall: ");
    CHECK(user.shows("gantt"));

    const Vec2 before = room_on_screen(user, "Main hall");
    user.drag(before, before + Vec2(0, 40));
    user.wait_for_solve();
    CHECK_HOLDS(user.value("moves"), "Main hall:0.0000:-0.0");
    CHECK(glm::distance(room_on_screen(user, "Main hall"), before + Vec2(0, 40)) < 2);
    user.press("ctrl+z");
    user.wait_for_solve();
    CHECK(glm::distance(room_on_screen(user, "Main hall"), before) < 1);

    const float time = user.scene().duration * 0.4F;
    const auto diamond = [&](float at) {
        return user.on_screen(sample_point(user.scene(), user.scene().objects[0].point, at));
    };
    const auto track = user.scene().splines[user.scene().points[user.scene().objects[0].point].carrier];
    user.drag(diamond(track[2].time), diamond(time));
    CHECK(glm::distance(diamond(static_cast<float>(user.bench().playback().share) * user.scene().duration),
                        diamond(time)) < 3);

    user.click(room_on_screen(user, "Main hall"));
    CHECK(user.value("view") == "hybrid");
    CHECK(user.value("focus") == "Main hall");
    user.wait_for_solve();
    user.lasso(room_on_screen(user, "West hall"), 12);
    CHECK_HOLDS(user.value("focus"), "West hall");
    user.wait_for_solve();

    user.click(user.on_screen("Person 3"));
    CHECK(user.value("follow") == "Person 3");
    user.choose("lanes", "bands");
    CHECK(user.value("lanes") == "bands");
    user.click("person Person 2");
    user.wait_for_solve();
    CHECK(user.scene().objects.size() == 5);
}

TEST_CASE("a room dragged past the others stays under the mouse, and a lasso's rooms collapse and expand") {
    test::Driver user({"geotopo", "--view", "topo", "--at", "0"});
    const Vec2 low = user.spot("canvas", {0.5F, 0.97F});
    user.hold(room_on_screen(user, "Store"));
    user.move_to(low);
    user.wait_for_solve();
    CHECK(glm::distance(room_on_screen(user, "Store"), low) < 2);
    user.release();
    user.press("ctrl+z");
    user.wait_for_solve();

    const auto rooms = [&] {
        return std::ranges::find(user.scene().layers, "names", &Layer::name)->labels.size();
    };
    const std::size_t all = rooms();
    const Vec2 lab = room_on_screen(user, "Lab");
    const Vec2 library = room_on_screen(user, "Library");
    user.lasso((lab + library) / 2.0F - Vec2(0, 20), std::abs(library.x - lab.x) / 2 + 8);
    user.click("Collapse");
    user.wait_for_solve();
    CHECK_HOLDS(user.value("merges"), "Library=");
    CHECK(rooms() == all + 1 - split_list(user.value("merges")).size());
    user.click("Expand");
    user.wait_for_solve();
    CHECK(rooms() == all);
}
