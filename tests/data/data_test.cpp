#include "support.hpp"

#include "data/checks.hpp"
#include "data/projection.hpp"
#include "synthetic/planted_hotspots.hpp"

#include <numbers>

using namespace convoy;
using doctest::Approx;

TEST_CASE("the extent's longer side is 1, and the aspect is kept") {
    const std::vector<DVec2> points{{1000, 50}, {1400, 150}};
    const Projection projection(points, false, {});
    CHECK(projection.to_scene(points) == Polyline{{0, 0}, {1, 0.25F}});
    CHECK(projection.to_input({0.5F, 0.125F}) == DVec2(1200, 100));
    CHECK(Projection(points, false, DBox{{1200, 50}, {1300, 150}}).to_scene(points) ==
          Polyline{{-2, 0}, {2, 1}});
}

TEST_CASE("latitude goes through Mercator's projection, and back from the poles too") {
    const std::vector<DVec2> points{{0, 0}, {90, 60}};
    // ln tan(45° + 30°) = 1.31696, over a quarter turn.
    CHECK(Projection(points, true, {}).to_scene(points)[1].y == Approx(1.31696 / (std::numbers::pi / 2)));
    const std::vector<DVec2> polar{{10, -90}, {20, 85}, {30, 90}};
    const Projection projection(polar, true, {});
    for (std::size_t i = 0; i < polar.size(); ++i)
        CHECK(glm::distance(projection.to_input(projection.to_scene(polar)[i]), polar[i]) < 1e-3);
}

TEST_CASE("tracks cross longitude 180 without a jump") {
    const std::vector<DVec2> points{{170, 0}, {179, 0}, {-179, 0}, {-170, 1}};
    for (const std::optional<DBox>& bounds :
         {std::optional<DBox>(), std::optional(DBox{{170, 0}, {-170, 1}})}) {
        const Projection projection(points, true, bounds);
        const Polyline line = projection.to_scene(points);
        CHECK(line[1].x == Approx(0.45));
        CHECK(line[2].x == Approx(0.55));
        CHECK(projection.to_input({0.75F, 0}).x == Approx(-175));
        CHECK(projection.bounds() == DBox{{170, 0}, {-170, 1}});
    }
    const std::vector<DVec2> from_zero{{350, 0}, {10, 1}};
    CHECK(Projection(from_zero, true, {}).to_input({0.25F, 0}).x == Approx(355));
}

TEST_CASE("unusable bounds and data are refused") {
    const std::vector<DVec2> points{{0, 0}, {1, 1}};
    CHECK_FAILS(Projection(points, false, DBox{{1, 0}, {0, 1}}), "X0 below X1");
    CHECK_FAILS(Projection(points, false, DBox{{0, 0}, {1e-9, 1e-9}}), "too small");
    CHECK_FAILS(check(test::tracks({})), "no tracks");
    CHECK_FAILS(check(test::tracks({{}})), "no fixes");
    CHECK_FAILS(check(test::tracks({{{0, std::nan("")}}})), "not a usable position");
    CHECK_FAILS(check_limits("big.csv", 1'000'001, 0), "big.csv: past the limit of 1,000,000 objects");
}

TEST_CASE("generated tracks lie in the unit square, and pass their planted hotspots") {
    for (std::uint32_t seed = 0; seed < 10; ++seed) {
        const PlantedData data = generate_planted_hotspots({2, 2, 1, 30, seed});
        CHECK(data.trajectories.size() == 30);
        REQUIRE(data.hotspots.size() == 3);
        CHECK(std::ranges::all_of(data.trajectories.fixes.values(),
                                  [](DVec2 p) { return p == glm::clamp(p, 0.0, 1.0); }));
        for (const PlantedHotspot& hotspot : data.hotspots) {
            int passing = 0;
            for (std::size_t i = 0; i < 30; ++i)
                passing +=
                    std::ranges::any_of(data.trajectories.fixes[i],
                                        [&](DVec2 p) { return glm::distance(p, hotspot.position) < 0.05; })
                        ? 1
                        : 0;
            CHECK(passing >= 20); // Two of the three ways in pass the first convergence.
        }
    }
}
