#include "support.hpp"

#include "core/close_pairs.hpp"
#include "core/parameter.hpp"
#include "core/polyline.hpp"
#include "core/random.hpp"
#include "core/text.hpp"

#include <set>

using namespace convoy;

TEST_CASE("resampling spaces points evenly and keeps the ends") {
    const Polyline corner{{0, 0}, {3, 0}, {3, 0}, {3, 1}};
    CHECK(resample(corner, 5) == Polyline{{0, 0}, {1, 0}, {2, 0}, {3, 0}, {3, 1}});
    CHECK(resample(Polyline{{2, 2}}, 3) == Polyline(3, {2, 2}));
}

TEST_CASE("simplifying keeps every point within the tolerance") {
    Random random(3);
    Polyline walk{{0, 0}};
    for (int i = 0; i < 5000; ++i)
        walk.push_back(walk.back() + Vec2(random.normal() + 1, random.normal()) * 0.01F);
    const Polyline simple = simplify(walk, 0.05F);
    CHECK(simple.size() < walk.size() / 5);
    CHECK(simple.back() == walk.back());
    float worst = 0;
    for (const Vec2 point : walk) {
        float nearest = 1e9F;
        for (std::size_t i = 1; i < simple.size(); ++i)
            nearest = std::min(nearest, distance_to_segment(point, simple[i - 1], simple[i]));
        worst = std::max(worst, nearest);
    }
    CHECK(worst <= 0.05F);
}

TEST_CASE("simplifying keeps the far end of a round trip") {
    CHECK(simplify(Polyline{{0, 0}, {1, 0}, {2, 0}, {1, 0}, {0, 0}}, 0.1F) ==
          Polyline{{0, 0}, {2, 0}, {0, 0}});
}

TEST_CASE("close pairs are those that trying all pairs finds") {
    Random random(5);
    Polyline points(400);
    for (Vec2& point : points)
        point = {random.uniform(-1, 1), random.uniform(-1, 1)};
    points[7] = points[8];
    std::multiset<std::pair<Index, Index>> expected;
    for (Index j = 0; j < points.size(); ++j)
        for (Index i = 0; i < j; ++i)
            if (glm::distance(points[i], points[j]) < 0.13F)
                expected.emplace(i, j);
    std::multiset<std::pair<Index, Index>> found;
    for_close_pairs(points, 0.13F, [&](Index a, Index b) { found.insert(std::minmax(a, b)); });
    CHECK(expected.size() > 500);
    CHECK(found == expected);
}

TEST_CASE("UTF-8 is told from what only looks like it") {
    CHECK(is_utf8("Zürich, Αθήνα, 東京, 🌀, \uFFFD"));
    for (const char* bad : {"Z\xFCrich", "\xC0\xAF", "\xED\xA0\x80", "\xE2\x82", "\xF5\x80\x80\x80"})
        CHECK_FALSE(is_utf8(bad));
    CHECK(shortened("αβγδε", 4) == "αβγ…");
    CHECK(shortened("αβγδ", 4) == "αβγδ");
    CHECK(shortened("a\x1b[2J\nb", 20) == "a [2J b");
}

TEST_CASE("a parameter refuses what is outside its range") {
    double real = 1;
    int whole = 1;
    const Parameter length{"length", "", "", &real, {0.5, 2, false, true}, "", 0, ""};
    const Parameter count{"count", "", "", &whole, {1, 9}, "", 0, ""};
    length.parse("1.5");
    CHECK(real == 1.5);
    length.parse("auto");
    CHECK(real == 0);
    for (const char* bad : {"3", "0.1", "nan", "1x", ""})
        CHECK_FAILS(length.parse(bad), "--length takes 0.5 to 2, or auto");
    CHECK_FAILS(count.parse("2.5"), "a whole number from 1 to 9");
}
