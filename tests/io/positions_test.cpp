#include "reading.hpp"

#include "io/readers/tracks/flows.hpp"
#include "io/text/degrees.hpp"

using namespace convoy;
using test::Fixes;
using test::Names;
using test::read_tracks;

TEST_CASE("degrees are read however they are written") {
    // 60 degrees, 30 minutes and 45 seconds are 60.5125 degrees.
    for (const char* text :
         {"60.5125W", "W 60.5125", "60.5125° W", "60°30'45\"W", "60°30′45″ W", "60 30.75 W", "W60°30.75'",
          "-60:30:45", "-60°30'45\"", "06030.75W", "60,5125 w"})
        CHECK_MESSAGE(parse_degrees(text, "EW").value_or(0) == doctest::Approx(-60.5125), std::string(text));
    CHECK(parse_degrees("-0°30'", "NS") == -0.5);
    CHECK(!parse_degrees("79-", "EW"));
    for (const char* text : {"60.5N", "60°75'W", "W", "60W30E", "west end"})
        CHECK_MESSAGE(!parse_degrees(text, "EW"), std::string(text));
}

TEST_CASE("one track is read alike however its positions are stored") {
    for (
        const char* text : {
            "lat,lon\n34.5S,58.25W\n33.75S,60.5W\n",
            "lat;lon\n34°30'S;58°15'W\n33°45'S;60°30'W\n",
            "lat,NS,lon,EW\n34.5,S,58.25,W\n33.75,S,60.5,W\n",
            "lat,lon,lat_hemisphere,lon_hemisphere\n34.5,58.25,South,West\n33.75,60.5,South,West\n",
            "lat,N/S,lon,E/W\n3430.000,S,05815.000,W\n3345.000,S,06030.000,W\n",
            "latitudeE7,longitudeE7\n-345000000,-582500000\n-337500000,-605000000\n",
            "id,geom\na,POINT (-58.25 -34.5)\na,POINT(-60.5 -33.75)\n",
            "id,geom\na,SRID=4326;POINT Z (-58.25 -34.5 9)\na,SRID=4326;POINT Z (-60.5 -33.75 9)\n",
            "id,wkt\na,\"LINESTRING (-58.25 -34.5, -60.5 -33.75)\"\n",
            "id,wkt\na,\"MULTILINESTRING ((-58.25 -34.5, -60.5 -33.75))\"\n",
            "id\tshape\na\t{\"type\":\"LineString\",\"coordinates\":[[-58.25,-34.5],[-60.5,-33.75]]}\n",
            "TRIP_ID,POLYLINE\na,\"[[-58.25,-34.5],[-60.5,-33.75]]\"\n",
            "id,route\na,\"[(-58.25, -34.5), (-60.5, -33.75)]\"\n",
            R"([{"path":[[-58.25,-34.5],[-60.5,-33.75]],"timestamps":[0,9]}])",
            R"([{"id":"a","points":[{"lat":-34.5,"lon":-58.25,"t":1},{"lat":-33.75,"lon":-60.5,"t":2}]}])",
            R"([{"id":"a","lon":[-58.25,-60.5],"lat":[-34.5,-33.75]}])",
            R"({"locations":[{"latitudeE7":-345000000,"longitudeE7":-582500000},{"latitudeE7":-337500000,"longitudeE7":-605000000}]})",
        }) {
        CAPTURE(std::string(text));
        const auto read = read_tracks(text);
        CHECK(read.fixes() == Fixes{{-58.25, -34.5}, {-60.5, -33.75}});
        CHECK(read.data.geographic);
    }
}

TEST_CASE("a heading of S or W is no hemisphere") {
    CHECK(read_tracks("lat,direction,lon\n34.5,S,58\n33.75,S,60\n").fixes() ==
          Fixes{{58, 34.5}, {60, 33.75}});
}

TEST_CASE("lists that go with a row's positions must be as long") {
    CHECK(read_tracks(R"([{"path":[[1,1],[2,2]],"timestamps":[5,9]}])").times() == std::vector<double>{5, 9});
    CHECK_FAILS(read_tracks(R"([{"path":[[1,1],[2,2]],"t":[5,9]},{"path":[[1,1],[2,2]],"t":[1,2,3]}])"),
                "lists 3 values for 2 positions");
}

TEST_CASE("objects may stand side by side, each with its pair of columns") {
    const auto read = read_tracks("frame,ball_x,ball_y,keeper_x,keeper_y\n1,0,1,5,6\n2,2,3,7,8\n");
    CHECK(read.data.ids == Names{"ball", "keeper"});
    CHECK(read.fixes(1) == Fixes{{5, 6}, {7, 8}});
    CHECK_HOLDS(read.notes, "--flip-y");
}

TEST_CASE("y may point down, and positions stay the file's") {
    const auto read = read_tracks("frame,x,y\n1,10,20\n2,11,25\n", {.flip_y = true});
    CHECK(read.data.y_down);
    CHECK(read.fixes() == Fixes{{10, 20}, {11, 25}});
    CHECK_HOLDS(read_tracks("lon,lat\n10,20\n11,25\n", {.flip_y = true}).notes, "no effect on latitudes");
}

TEST_CASE("flows take their positions from a table of places, or from regions") {
    const Source flows{"flows", "from,to,people\nAB,CD,30\nCD,CD,5\nAB,XX,1\n"};
    std::string notes;
    // The names of the first column are not those that the flows use.
    const Trajectories by_table = parse_flows(
        flows, {"places", "name,code,lon,lat\nAlby,AB,1,2\nCade,CD,11,12\n"}, test::noting(notes));
    const Trajectories by_regions = parse_flows(flows, {"places", R"({"type":"FeatureCollection","features":[
        {"type":"Feature","properties":{"iso":"AB"},"geometry":{"type":"Point","coordinates":[1,2]}},
        {"type":"Feature","properties":{"iso":"CD"},"geometry":{"type":"MultiPolygon","coordinates":[
            [[[50,0],[51,0],[51,1],[50,0]]], [[[10,10],[12,10],[12,14],[10,14],[10,10]]]]}}]})"},
                                                {});
    for (const Trajectories& data : {by_table, by_regions}) {
        CHECK(data.ids == Names{"AB-CD", "CD-CD"});
        CHECK(test::fixes_of(data, 0) == Fixes{{1, 2}, {11, 12}});
        CHECK(test::fixes_of(data, 1) == Fixes{{11, 12}, {11, 12}});
        CHECK(data.skipped_rows == 1);
    }
    CHECK_HOLDS(notes, "lacks 1 place that flows name, such as \"XX\"");
    CHECK_FAILS(parse_flows(flows, {"places", "name,lon,lat\nAlby,1,2\n"}, {}),
                "places: no column has the names");
    CHECK_FAILS(read_tracks(flows.text), "--places");
}
