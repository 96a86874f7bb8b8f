#include "driver.hpp"
#include "support.hpp"

using namespace convoy;
using test::difference;

TEST_CASE("moving a slider changes the animation on screen, and resetting it changes it back") {
    test::Driver user({"routes"});
    user.click(user.spot("play"));
    user.click(user.spot("scrub", {0.1F, 0.5F}));
    const auto before = user.canvas();
    CHECK(difference(before, user.canvas()) == 0);

    user.drag(user.spot("eta"), user.spot("eta", {0.1F, 0.5F}));
    CHECK(std::stod(user.value("eta")) < 0.002);
    user.wait_for_solve();
    CHECK(difference(before, user.canvas()) > 10'000);

    user.click(user.spot("eta"), 3);
    user.wait_for_solve();
    CHECK(difference(before, user.canvas()) == 0);
}

TEST_CASE("the timeline plays, pauses, scrubs, speeds up and stops at the end") {
    test::Driver user({"routes", "--only", "Amy 1975,Bob 1979"});
    const Playback& playback = user.studio().playback();
    user.wait_until([&] { return playback.share > 0.01; });
    user.press("space");
    CHECK_FALSE(playback.playing);
    user.drag(user.spot("scrub", {0.2F, 0.5F}), user.spot("scrub", {0.75F, 0.5F}));
    CHECK(playback.share == doctest::Approx(0.75).epsilon(0.01));
    user.click(user.spot("rate", {0.95F, 0.5F}));
    CHECK(playback.rate > 4);
    user.click(user.spot("loop"));
    user.click(user.spot("play"));
    user.wait_until([&] { return !playback.playing; });
    CHECK(playback.share == 1);
    user.press("Home");
    CHECK(playback.share == 0);
}

TEST_CASE("layers, pan, zoom and a column's colours show on screen") {
    test::Driver user({"routes"});
    user.click(user.spot("play"));
    user.click(user.spot("scrub", {0.08F, 0.5F}));
    const auto before = user.canvas();
    for (const std::string layer : {"map", "tracks", "routes", "hotspots", "trails"}) {
        CAPTURE(layer);
        user.click(user.spot("layer " + layer));
        CHECK(difference(before, user.canvas()) > 200);
        user.click(user.spot("layer " + layer));
    }
    user.drag(user.spot("canvas"), user.spot("canvas", {0.6F, 0.4F}));
    const auto panned = user.canvas();
    CHECK(difference(before, panned) > 100'000);
    user.click(user.spot("canvas"), 4); // The wheel.
    CHECK(difference(panned, user.canvas()) > 100'000);
    user.click(user.spot("fit"));
    CHECK(difference(before, user.canvas()) == 0);

    user.click(user.spot("color"));
    user.click(user.spot("color option wind"));
    CHECK(user.value("color") == "wind");
    user.wait_for_solve();
    CHECK(difference(before, user.canvas()) > 10'000);
}
