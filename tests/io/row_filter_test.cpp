#include "reading.hpp"

using namespace convoy;
using test::Names;
using test::read_tracks;

namespace {

Names ships_where(const Names& conditions) {
    return read_tracks("id,time,x,y,flag state,tons,berth\n"
                       "a,2004-12-31T23:00Z,1,1,\"Korea, Rep.\",9,007\n"
                       "b,2005-01-01T00:00Z,2,2,Norway,10,7\n"
                       "c,2005-12-31T23:59Z,3,3,Peru,100,8\n"
                       "d,2006-01-01T00:00Z,4,4,,,9\n",
                       {.id = "id", .where = conditions})
        .data.ids;
}

} // namespace

TEST_CASE("a filter compares numbers by size, dates by time and text by its letters") {
    CHECK(ships_where({"tons >= 10"}) == Names{"b", "c"});
    CHECK(ships_where({"tons<10"}) == Names{"a"});
    CHECK(ships_where({"tons = 10.0"}) == Names{"b"});
    CHECK(ships_where({"tons != 10"}) == Names{"a", "c", "d"});
    CHECK(ships_where({"tons ="}) == Names{"d"});
    CHECK(ships_where({"berth = 007"}) == Names{"a"});
    CHECK(ships_where({"flag state = Korea, Rep."}) == Names{"a"});
    CHECK(ships_where({"'Flag State' > \"Norway\""}) == Names{"c"});
    CHECK(ships_where({"time = 2005"}) == Names{"b", "c"});
    CHECK(ships_where({"time = 2005-12"}) == Names{"c"});
    CHECK(ships_where({"time <= 2005-12-31"}) == Names{"a", "b", "c"});
    CHECK(ships_where({"time > 2005-01-01 01:00+02:00"}) == Names{"b", "c", "d"});
    CHECK(ships_where({"time >= 2005", "tons < 50"}) == Names{"b"});
}

TEST_CASE("a filter that cannot work says why") {
    CHECK_FAILS(ships_where({"tons"}), "--where takes COLUMN OP VALUE");
    CHECK_FAILS(ships_where({"tons => 3"}), "not with =>");
    CHECK_FAILS(ships_where({"tonnes > 3"}), "no column \"tonnes\"");
    CHECK_FAILS(ships_where({"tons > heavy"}), "holds numbers");
    CHECK_FAILS(ships_where({"time > soon"}), "holds times");
    CHECK_FAILS(ships_where({"tons > 100"}), "no row is left");
}

TEST_CASE("a filter leaves a point out of a scatter plot, and a line out of GeoJSON") {
    CHECK(test::frames_from("name,year,x,y\nWorld,1,9,9\nChad,1,1,1\nWorld,2,9,9\nChad,2,2,2\n",
                            {.where = {"name != World"}})
              .ids == Names{"Chad"});
    CHECK(read_tracks(R"({"type":"FeatureCollection","features":[
        {"type":"Feature","properties":{"name":"p","km":3},"geometry":{"type":"LineString","coordinates":[[1,1],[2,2]]}},
        {"type":"Feature","properties":{"name":"q","km":8},"geometry":{"type":"LineString","coordinates":[[1,1],[3,3]]}}]})",
                      {.where = {"km > 5"}})
              .data.ids == Names{"q"});
}
