#include "reading.hpp"

using namespace convoy;
using test::Names;
using test::read_tracks;
using test::table_text;

namespace {

/// Twelve fixes a minute apart through Lyon, of which the sixth has `odd` for its longitude and latitude.
std::string walk_with(const std::string& odd) {
    return table_text("id,time,lon,lat", 12, [&](int i) {
        return fmt::format("a,{},{}", 60 * i, i == 5 ? odd : fmt::format("{},45.76", 4.83 + 0.001 * i));
    });
}

/// Ten fixes a minute apart on each of three days. Each day starts `jump` degrees from where the last ended.
std::string three_days(double jump) {
    return table_text("id,time,lon,lat", 30, [&](int i) {
        const int day = i / 10;
        return fmt::format("a,2024-03-0{}T08:0{}:00Z,{},45", 1 + day, i % 10, 4 + 0.001 * i + jump * day);
    });
}

Names gaps_of(const Trajectories& data) {
    Names gaps;
    for (const Index fix : data.gaps.values())
        gaps.push_back(std::to_string(fix));
    return gaps;
}

} // namespace

TEST_CASE("what receivers write for no fix is skipped, counted and said") {
    for (const std::string odd :
         {"0,0", "0.0000,0.0000", "181,91", "181.0,45.76", "999,999", "-9999,-9999"}) {
        CAPTURE(odd);
        const auto read = read_tracks(walk_with(odd));
        CHECK(read.fixes().size() == 11);
        CHECK(read.data.skipped_rows == 1);
        CHECK(DBox::around(read.data.fixes.values()).longer_side() == doctest::Approx(0.011));
        CHECK_HOLDS(read.notes, "line 7");
    }
}

TEST_CASE("a real passage through 0, 0 stays") {
    for (const char* header : {"id,time,lon,lat", "id,time,x,y"})
        CHECK(read_tracks(
                  table_text(header, 11, [](int i) { return fmt::format("a,{},{},{}", i, i - 5, 5 - i); }))
                  .fixes()
                  .size() == 11);
    CHECK(read_tracks("id,x,y\na,0,0\na,50,50\na,55,50\na,60,50\n").fixes().size() == 4);
}

TEST_CASE("a zero among UTM's coordinates is no fix") {
    const auto read = read_tracks(table_text("id,easting,northing", 10, [](int i) {
        return i == 0 ? std::string("a,0,0") : fmt::format("a,{},5240000", 465000 + 10 * i);
    }));
    CHECK(read.fixes().size() == 9);
}

TEST_CASE("rows that are marked as false are left out, unless a filter on the mark decides") {
    for (const auto& [column, good, bad] : std::vector<std::array<std::string, 3>>{
             {"visible", "TRUE", "FALSE"}, {"manually-marked-outlier", "", "true"}, {"valid", "1", "0"}}) {
        CAPTURE(column);
        const std::string text = fmt::format(
            "id,x,y,{0}\na,1,1,{1}\na,9,9,{2}\na,2,1,{1}\na,8,9,{2}\na,3,1,{1}\n", column, good, bad);
        const auto read = read_tracks(text);
        CHECK(read.fixes() == test::Fixes{{1, 1}, {2, 1}, {3, 1}});
        CHECK_HOLDS(read.notes, "skipped 2 rows in which \"" + column);
        CHECK(read_tracks(text, {.where = {fmt::format("{} = {}", column, bad)}}).fixes() ==
              test::Fixes{{9, 9}, {8, 9}});
    }
}

TEST_CASE("a long silence is a gap if the object turns up elsewhere") {
    CHECK(gaps_of(read_tracks(three_days(1)).data) == Names{"10", "20"});
    CHECK(gaps_of(read_tracks(three_days(0)).data).empty()); // It stayed where it was.
    CHECK(gaps_of(read_tracks(three_days(0), {.max_gap = 3600}).data) == Names{"10", "20"});
    CHECK(gaps_of(read_tracks(three_days(1), {.max_gap = HUGE_VAL}).data).empty());
}

TEST_CASE("tracks can be split into trips at their silences") {
    for (const double jump : {0.0, 1.0}) {
        const auto read = read_tracks(three_days(jump), {.split_trips = true});
        CHECK(read.data.ids == Names{"a #1", "a #2", "a #3"});
        CHECK(read.fixes(1).size() == 10);
        CHECK(read.times(1)[0] - read.times(0)[0] == 86400);
        CHECK(read.data.gaps.empty());
    }
}
