#include "reading.hpp"

using namespace convoy;
using test::Names;
using test::read_tracks;
using test::table_text;

TEST_CASE("a column called track is an id only if it gives tracks") {
    // Two aircraft, whose heading wavers as they fly.
    const std::string flights = table_text("timestamp,hex,lon,lat,track", 80, [](int i) {
        return fmt::format("{},{},{},{},{}", 10 * (i / 2), i % 2 ? "4b1805" : "3c6dd1",
                           7 + 0.005 * (i - i % 2), 46 + i % 2, 88 + i * 7 % 5);
    });
    CHECK(read_tracks(flights).data.ids == Names{"3c6dd1", "4b1805"});
    const std::string cells = table_text("t,track,x,y", 80, [](int i) {
        return fmt::format("{},{},{},{}", i / 2, 1 + i % 2, i / 2, 30 * (i % 2));
    });
    CHECK(read_tracks(cells).data.ids == Names{"1", "2"});
}

TEST_CASE("a column that changes along one unbroken track does not split it") {
    for (const auto& [name, values] :
         std::vector<std::pair<std::string, Names>>{{"sensor", {"gps", "wifi"}},
                                                    {"mode", {"walk", "tram"}},
                                                    {"date", {"2024-03-01", "2024-03-02"}}}) {
        for (const int run : {1, 15}) {
            const std::string text =
                table_text("timestamp," + name + ",lon,lat", 30, [&, own = values](int i) {
                    return fmt::format("{},{},{},47", 1'700'000'000 + 60 * i,
                                       own[static_cast<std::size_t>(i / run % 2)], 8 + 0.001 * i);
                });
            CHECK_MESSAGE(read_tracks(text).data.size() == 1, text);
        }
    }
}

TEST_CASE("a column of any name is the id if nothing else keeps an object in one place at a time") {
    const std::string text = table_text("time,weather,otter,name,x,y", 60, [](int i) {
        return fmt::format("{},{},{},,{},{}", i / 3, i < 30 ? "sun" : "rain", "pqr"[i % 3], i / 3,
                           20 * (i % 3));
    });
    CHECK(read_tracks(text).data.ids == Names{"p", "q", "r"});
}

TEST_CASE("of two readings that both fit, the other is named with its flag") {
    const std::string text = table_text("trip_id,vehicle_id,time,x,y", 40, [](int i) {
        return fmt::format("t{},v{},{},{},{}", i / 10, i / 20, i % 20, i % 20, 30 * (i / 20));
    });
    const auto read = read_tracks(text);
    CHECK(read.data.size() == 4);
    CHECK_HOLDS(read.notes, "\"vehicle_id\" could be the id too; --id chooses");
}

TEST_CASE("an id may lie in two columns") {
    // Each vehicle numbers its trips from 1.
    const std::string text = table_text("vehicle,trip,time,x,y", 40, [](int i) {
        return fmt::format("{},{},{},{},{}", i < 20 ? "a" : "b", 1 + i / 10 % 2, i % 20, i % 20,
                           30 * (i / 20));
    });
    CHECK(read_tracks(text).data.ids == Names{"1-a", "2-a", "1-b", "2-b"});
    CHECK(read_tracks(text, {.id = "vehicle,trip"}).data.ids == Names{"a-1", "a-2", "b-1", "b-2"});
}

TEST_CASE("one id spelt in two ways is one object, but leading zeros count") {
    CHECK(read_tracks("id,x,y\n2,0,0\n2,0,1\n2.0,1,1\n3.00,5,5\n3,6,6\n3,7,6\n").data.size() == 2);
    CHECK(read_tracks("id,x,y\nZo\u00EB,0,0\nZoe\u0308,1,1\nAl,5,5\nAl,6,6\n").data.size() == 2);
    CHECK(read_tracks("id,x,y\n007,0,0\n007,1,1\n7,5,5\n7,6,6\n").data.ids == Names{"007", "7"});
    CHECK(read_tracks("id,x,y\n2.0,0,0\n2.0,1,1\n3.0,5,5\n3.0,6,6\n", {.only = {"3"}}).fixes()[0].x == 5);
}
