#include "support.hpp"

#include "io/readers/tracks/read_trajectories.hpp"

using namespace convoy;
using test::Fixes;
using test::Names;

namespace {

struct Reading {
    Trajectories data;
    std::string notes;

    [[nodiscard]] std::vector<double> times(std::size_t object) const {
        return {data.times[object].begin(), data.times[object].end()};
    }
    [[nodiscard]] const Attribute& column(const char* name) const {
        return find_attribute(data.attributes, name, "", "");
    }
};

Reading read_lines(const std::string& bytes, ReadOptions options = {}) {
    Reading reading;
    options.note = [&](const std::string& note) { reading.notes += note + '\n'; };
    reading.data = parse_trajectories(decode("t", bytes, options.note), options);
    return reading;
}

std::string gpx(const std::string& body) {
    return "<?xml version='1.0'?>\n<gpx version='1.1' xmlns='http://www.topografix.com/GPX/1/1'>\n" + body +
           "</gpx>";
}

std::string collection(const std::string& features) {
    return R"({"features":[)" + features + R"(],"type":"FeatureCollection"})";
}

} // namespace

TEST_CASE("GPX: a track's segments are joined, and its values and those of extensions become columns") {
    const Reading read = read_lines(gpx(R"(
        <metadata><name>Not a track</name><time>2001-01-01T00:00:00Z</time></metadata>
        <wpt lat="9" lon="9"><name>Car</name></wpt>
        <trk><name>Tom &amp; Jo</name><type>run</type>
          <trkseg><trkpt lat="1.5" lon="-2"><ele>10</ele><time>1970-01-02T00:00:00Z</time></trkpt></trkseg>
          <trkseg/>
          <trkseg><trkpt lon="+3" lat=" 4 "><ele>30</ele><time>1970-01-02T02:00:01.5+02:00</time>
            <extensions><g:TrackPointExtension><g:hr>150</g:hr></g:TrackPointExtension></extensions></trkpt></trkseg></trk>
        <trk><name>Empty</name><trkseg/></trk>
        <trk><name>Tom &amp; Jo</name><trkseg><trkpt lat="5" lon="6"/>
          <trkpt lat="7" lon="8"><time>1970-01-01T00:01:00Z</time></trkpt><trkpt lat="9" lon="8"/></trkseg></trk>)"));
    CHECK(read.data.ids == Names{"Tom & Jo", "Tom & Jo #3"});
    CHECK(read.data.geographic);
    CHECK(read.data.dated);
    CHECK(test::fixes_of(read.data, 0) == Fixes{{-2, 1.5}, {3, 4}});
    CHECK(read.times(0) == std::vector{86400.0, 86401.5});
    CHECK(read.times(1) == std::vector{60.0, 60.0, 60.0});
    CHECK(read.column("type").texts == Names{"run", ""});
    CHECK(read.column("ele").numbers[0] == 30);
    CHECK(read.column("hr").numbers[0] == 150);
    for (const char* note :
         {"left out 1 waypoint", "dropped 1 line without points", "to 2 points without one"})
        CHECK_HOLDS(read.notes, note);
}

TEST_CASE("GPX 1.0: a route is an object, in the encoding that the file declares") {
    const Reading read = read_lines(
        "<?xml version=\"1.0\" encoding=\"ISO-8859-2\"?><g:gpx version=\"1.0\"><g:rte><g:name>\xA3\xF3"
        "d\xBC</g:name>"
        "<g:rtept lat='2' lon='1'><g:name>A</g:name></g:rtept><g:rtept lat='4' lon='3'/></g:rte>"
        "<g:trk><g:trkseg><g:trkpt lat='0' "
        "lon='0'><g:time>2020-01-01T00:00:00Z</g:time></g:trkpt></g:trkseg></g:trk></g:gpx>");
    CHECK(read.data.ids == Names{"Łódź", "2"});
    CHECK(test::fixes_of(read.data, 0) == Fixes{{1, 2}, {3, 4}});
    CHECK(read.data.times.empty());
    CHECK_HOLDS(read.notes, "no times are used");
}

TEST_CASE("GPX: faults are placed") {
    CHECK_FAILS(read_lines(gpx("<rte>\n<rtept lat='91' lon='0'/></rte>")),
                "t: line 4: this point's lat is \"91\"");
    CHECK_FAILS(read_lines(gpx("<rte><rtept lat='1' lon='1,234'/></rte>")), "lon is \"1,234\"");
    CHECK_FAILS(read_lines(gpx("<rte><rtept lat='1'/></rte>")), "lon is missing");
    CHECK_FAILS(read_lines(gpx("<rte><rtept lat='1' lon='1'><time>soon</time></rtept></rte>")),
                "line 3: \"soon\"");
    CHECK_FAILS(read_lines(gpx("<wpt lat='1' lon='1'/>")), "joins waypoints into a track");
    CHECK_FAILS(read_lines(gpx("<trk><trkseg>")), "not well-formed");
}

TEST_CASE("many GPX files are read at once, with the columns that any of them has") {
    const test::Scratch scratch;
    const std::string point = "<rtept lat='1' lon='2'/>";
    const std::vector<std::filesystem::path> files{
        scratch.write("mon.gpx", gpx("<rte>" + point + "</rte>")),
        scratch.write("tue.gpx.gz",
                      test::gzipped(gpx("<rte><name>Loop</name><number>7</number>" + point + "</rte>")))};
    const Trajectories data = read_trajectory_files(files, {});
    CHECK(data.ids == Names{"mon:1", "tue:Loop"});
    CHECK(find_attribute(data.attributes, "number", "", "").texts == Names{"", "7"});
    CHECK(find_attribute(data.attributes, "number", "", "").numbers[1] == 7);
}

TEST_CASE("GeoJSON: lines are tracks, timed by kepler.gl's fourth coordinate or by a list") {
    const Reading read = read_lines(collection(R"(
        {"type":"Feature","properties":{"name":"A","car":{"seats":4}},
         "geometry":{"type":"LineString","coordinates":[[3,4,0,1564184396],[1,2,0,1564184363]]}},
        {"type":"Feature","id":7,"properties":{"coordTimes":[[1564184000],[1564184001,1564184002]]},
         "geometry":{"type":"MultiLineString","coordinates":[[[0,0]],[[1,1],[2,2,50]]]}},
        {"type":"Feature","properties":null,"geometry":null})"));
    CHECK(read.data.ids == Names{"A", "7"});
    CHECK(read.data.geographic);
    CHECK(test::fixes_of(read.data, 0) == Fixes{{1, 2}, {3, 4}});
    CHECK(test::fixes_of(read.data, 1) == Fixes{{0, 0}, {1, 1}, {2, 2}});
    CHECK(read.times(0) == std::vector{1564184363.0, 1564184396.0});
    CHECK(read.column("car.seats").numbers[0] == 4);
    CHECK_HOLDS(read.notes, "left out 1 feature without a line");
}

TEST_CASE("GeoJSON: bare geometries, a feature to a line, points, and positions that are not degrees") {
    const std::string line = R"({"type":"LineString","coordinates":[[0,0],[5,6]]})";
    CHECK(test::fixes_of(read_lines(line).data, 0) == Fixes{{0, 0}, {5, 6}});
    const std::string feature = R"({"type":"Feature","properties":{"bus":"x"},"geometry":)" + line + "}\n";
    CHECK(read_lines(feature + feature).data.ids == Names{"1", "2"});
    ReadOptions options;
    options.id = "bus";
    options.coordinates = Coordinates::plane;
    const Trajectories joined = read_lines(feature + feature, options).data;
    CHECK(test::fixes_of(joined, 0).size() == 4);
    CHECK_FALSE(joined.geographic);

    const Reading points = read_lines(collection(R"(
        {"type":"Feature","properties":{"bird":"Jo","time":2},"geometry":{"type":"Point","coordinates":[500000,7]}},
        {"type":"Feature","properties":{"bird":"Jo","time":1},"geometry":{"type":"Point","coordinates":[500001,8]}})"));
    CHECK(points.data.ids == Names{"Jo"});
    CHECK(test::fixes_of(points.data, 0) == Fixes{{500001, 8}, {500000, 7}});
    CHECK_HOLDS(points.notes, "cannot be degrees");
}

TEST_CASE("GeoJSON: faults name the feature, and records that only hold a geometry are a table") {
    CHECK_FAILS(read_lines(collection(
                    R"({"type":"Feature","geometry":{"type":"LineString","coordinates":[[0,0],[1]]}})")),
                "t: feature 1: [1] is not a position");
    CHECK_FAILS(
        read_lines(
            R"({"type":"Feature","properties":{"times":[1]},"geometry":{"type":"LineString","coordinates":[[0,0],[1,1]]}})"),
        "lists 1 time for 2 positions");
    CHECK_FAILS(read_lines(collection("5")), "a list \"features\" of objects");
    const std::string record = R"({"at":{"type":"Point","coordinates":[1,2]},"lon":1,"lat":2})"
                               "\n";
    CHECK(read_lines(record + record).data.fixes.values().size() == 2);
}
