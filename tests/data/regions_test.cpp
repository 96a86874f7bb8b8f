#include "support.hpp"

#include "data/regions.hpp"

using namespace convoy;

namespace {

/// From west to east, of the one copy of a ring that lies around `longitude`.
std::pair<double, double> reach_around(double longitude, const std::vector<DVec2>& ring) {
    Rings rings;
    rings.add(ring);
    const std::vector<Rings> copies = unwrap_polygons({rings}, longitude, longitude);
    REQUIRE(copies.size() == 1);
    const DBox box = DBox::around(copies[0].values());
    return {box.min.x, box.max.x};
}

} // namespace

TEST_CASE("a wide box stays as it is drawn, and an island across longitude 180 stays small") {
    CHECK(reach_around(0, {{-100, -10}, {100, -10}, {100, 10}, {-100, 10}}) == std::pair(-100.0, 100.0));
    CHECK(reach_around(0, {{-100, -10}, {-100, 10}, {100, 10}, {100, -10}}) == std::pair(-100.0, 100.0));
    CHECK(reach_around(0, {{-170, -60}, {170, -60}, {170, 60}, {-170, 60}}) == std::pair(-170.0, 170.0));
    CHECK(reach_around(179, {{177, -19}, {-178, -19}, {-178, -16}, {177, -16}}) == std::pair(177.0, 182.0));
    CHECK(reach_around(179, {{177, -19}, {179, -20}, {-178, -19}, {-178, -16}, {177, -16}}) ==
          std::pair(177.0, 182.0));
}
