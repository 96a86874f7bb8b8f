// Files as other programs write them.

#include "support.hpp"

#include <convoy/io/read_graph.hpp>
#include <convoy/io/read_point_frames.hpp>
#include <convoy/io/read_trajectories.hpp>

using namespace convoy;
using namespace std::string_literals;
using test::Fixes;
using test::Names;

namespace {

Trajectories from_bytes(const std::string& bytes, const ReadOptions& options = {}) {
    return parse_trajectories(decode("t", bytes, {}), options);
}

} // namespace

TEST_CASE("two fixes an hour apart are read alike from each program's export") {
    // 2024-05-31 is 19,874 days after 1970-01-01. The later fix comes first, and is on the next day.
    constexpr double first = 19874.0 * 86400 + 23.5 * 3600;
    for (
        const std::string& form : Names{
            "\"\",\"id\",\"time\",\"lon\",\"lat\"\n\"1\",\"7\",2024-06-01 "
            "00:30:00,3.5,4\n\"2\",\"7\",2024-05-31 23:30:00,1.5,2\n",
            ",track_id,timestamp,lng,lat\n0,7,2024-06-01 02:30:00+02:00,3.5,4.0\n1,7,2024-06-01 "
            "01:30:00+02:00,1.5,2.0\n",
            "event-id,timestamp,location-long,location-lat,tag-local-identifier,individual-local-identifier\n"s +
                "1,2024-06-01 00:30:00.000,3.5,4,99,7\n2,2024-05-31 23:30:00.000,1.5,2,99,7\n",
            "MMSI,BaseDateTime,LAT,LON,SOG\n7,2024-06-01T00:30:00,4,3.5,0\n7,2024-05-31T23:30:00,2,1.5,NaN\n",
            "# Timestamp,Type of mobile,MMSI,Latitude,Longitude\n01/06/2024 00:30:00,A,7,4,3.5\n31/05/2024 "
            "23:30:00,A,7,2,1.5\n",
            " Trip ID ; Date ; Time ; LONGITUDE ; "
            "LATITUDE\r\n7;01.06.2024;00:30;3,5;4\r\n7;31.05.2024;23:30;1,5;2\r\n;;;;\r\n",
            "id\tUTC_date\tUTC_time\tlon\tlat\n7\t6/1/2024\t12:30 AM\t3.5\t4\n7\t5/31/2024\t11:30 "
            "PM\t1.5\t2\n",
            "name,year,month,day,hour,minute,lat,long\n7,2024,6,1,0,30,4,3.5\n7,2024,5,31,23,30,2,1.5\n",
            "id,time,lon,lat\n7,1717201800,3.5,4\nid,time,lon,lat\n7,1717198200,1.5,2\n",
            "id,time,lon,lat\n7,20240601003000,3.5,4\n7,20240531233000,1.5,2\n",
            "id,DateTime,lon,lat\n7,45444.0208333333,3.5,4\n7,45443.9791666667,1.5,2\n",
            "id,date,time,lon,lat\n7,45444,00:30,3.5,4\n7,45443,23:30,1.5,2\n",
            "id,Date,Time,lon,lat\n7,2024-06-01 00:00:00,1899-12-31 00:30:00,3.5,4\n7,2024-05-31 "
            "00:00:00,1899-12-31 23:30:00,1.5,2\n",
            "id,Date,Time,lon,lat\n7,20240601,0030,3.5,4\n7,20240531,2330,1.5,2\n",
            "id,Day,Time,lon,lat\n7,19875,00:30,3.5,4\n7,19874,23:30,1.5,2\n",
            "id,Datum,Uhrzeit,lon,lat\n7,01.06.2024,00:30,3.5,4\n7,31.05.2024,23:30,1.5,2\n7,31.05.2024,23:"
            "31,..,2\n",
            "id,time,lon,lat\n7,2024年6月1日 0:30,3.5,4\n7,2024年5月31日 23:30,1.5,2\n",
            "id,time,lon,lat\n7,1717201800000,3.5,4\n7,1717198200000,1.5,2\n",
            R"([{"id":7,"time":"2024-06-01T00:30Z","lon":3.5,"lat":4},{"lat":2,"lon":1.5,"id":7,"time":"2024-05-31T23:30Z"}])",
            "{\"id\":7,\"t\":1717201800,\"pos\":{\"lon\":3.5,\"lat\":4}}\r\n\r\n{\"id\":7,\"t\":1717198200,"
            "\"pos\":{\"lon\":1.5,\"lat\":2},\"v\":NaN}\r\n",
        }) {
        CAPTURE(form);
        const Trajectories data = from_bytes(form);
        CHECK(data.ids == Names{"7"});
        CHECK(data.geographic);
        CHECK(test::fixes_of(data, 0) == Fixes{{1.5, 2}, {3.5, 4}});
        CHECK(std::ranges::equal(data.times[0], std::array{first, first + 3600}));
    }
}

TEST_CASE("bare years, quarters and no times at all put rows in order") {
    CHECK(test::fixes_of(from_bytes("year,x,y\n2001,1,1\n1999,0,0\n"), 0) == Fixes{{0, 0}, {1, 1}});
    CHECK(from_bytes("id,born,x,y\na,2001-01-01,0,0\na,2001-01-01,1,1\nb,1999-01-01,0,0\nb,1999-01-01,1,1\n")
              .times.empty());
    CHECK(test::fixes_of(from_bytes("x,y\n1,1\n0,0\n"), 0) == Fixes{{1, 1}, {0, 0}});
    CHECK(parse_point_frames({"t", "id,quarter,x,y\na,2021-Q1,0,0\na,2020-Q4,1,1\n"}, {}).steps ==
          Names{"2020-Q4", "2021-Q1"});
    CHECK(parse_point_frames({"t", "id,year,month,x,y\na,2020,10,0,0\na,2020,9,1,1\n"}, {}).steps ==
          Names{"2020 9", "2020 10"});
}

TEST_CASE("what is ambiguous names the flag that settles it, and the flag does") {
    const std::string text = "x\ty\n1,234\t5\n";
    CHECK_FAILS(from_bytes(text), "t: line 2, column \"x\": \"1,234\" could have a decimal comma or a "
                                  "thousands separator; pass --decimal");
    ReadOptions options;
    options.decimal = DecimalMark::comma;
    CHECK(from_bytes(text, options).fixes[0][0].x == 1.234);
    options.decimal = DecimalMark::point;
    CHECK(from_bytes(text, options).fixes[0][0].x == 1234);

    const std::string night = "time,x,y\n23:50,0,0\n00:05,1,1\n";
    CHECK_FAILS(from_bytes(night), "line 3, column \"time\": \"00:05\" could be on the next day");
    CHECK(from_bytes("time,x,y\n23:50,0,0\n24:05,1,1\n25:00,2,2\n").times[0][2] == 25 * 3600);
    ReadOptions sorted;
    sorted.time = "time";
    CHECK(from_bytes(night, sorted).fixes[0][0].x == 1);

    CHECK_FAILS(from_bytes("lon,lat\n500000,4000000\n"), "--coordinates plane");
    options.coordinates = Coordinates::plane;
    CHECK_FALSE(from_bytes("lon,lat\n500000,4000000\n", options).geographic);
}

TEST_CASE("gzip is unpacked, member after member, and a damaged file says so") {
    const std::string packed = test::gzipped("x,y\n1,2\n") + test::gzipped("3,4\n");
    CHECK(test::fixes_of(from_bytes(packed + "\0\0"s), 0) == Fixes{{1, 2}, {3, 4}});
    CHECK_FAILS(from_bytes(packed.substr(0, packed.size() - 3)), "this gzip file is cut short");
    std::string flipped = packed;
    flipped[flipped.size() - 6] ^= 1; // In the checksum.
    CHECK_FAILS(from_bytes(flipped), "this gzip file is damaged");
}

TEST_CASE("the head of a file ends with a whole line, packed or not") {
    const test::Scratch scratch;
    std::string text;
    for (int row = 0; row < 40'000; ++row)
        text += "Zoë,12345\n";
    for (const std::string& bytes : {text, test::gzipped(text)})
        CHECK(read_head(scratch.write("t", bytes), 25, "").text == "Zoë,12345\nZoë,12345");
}

TEST_CASE("a format that is not read is named, with a way to convert it") {
    for (const auto& [bytes, message] : std::vector<std::pair<std::string, std::string>>{
             {"<kml xmlns='x'><Document></Document></kml>", "KML; ogr2ogr"},
             {"<TrainingCenterDatabase></TrainingCenterDatabase>", "TCX; gpsbabel"},
             {"<!DOCTYPE html><html><br></html>", "a web page"},
             {"<graphml></graphml>", "graph takes it"},
             {"\x0E\x10\x43\x08\0\0\0\0.FIT"s, "FIT activity; gpsbabel"},
             {"\0\0\x27\x0A\0\0"s, "shapefile; ogr2ogr"},
             {"BZh91AY&SY", "bunzip2"},
             {"```json\n[[[0,0]]]\n```", "no comment or code fence"},
             {test::gzipped("X\n\0\0\0\3"s), "R data file; export it with write.csv()"},
             {R"({"type":"Topology","objects":{}})", "ogr2ogr -f GeoJSON converts TopoJSON"},
         }) {
        const std::string file = bytes;
        const std::string expected = message;
        CHECK_FAILS(from_bytes(file), expected);
    }
    CHECK_FAILS(parse_graph({"g", "<gpx/>"}, {}, {}), "routes and geotopo take it");
    CHECK_FAILS(parse_graph({"g", "digraph { a -> b }"}, {}, {}), "Gephi saves them as GEXF");
}

TEST_CASE("Cytoscape's JSON and a table of edges with its header twice are graphs") {
    const Graph graph = parse_graph({"g", R"({"elements":{"nodes":[{"data":{"id":"a"}},{"data":{"id":"b"}}],
                                              "edges":[{"data":{"source":"b","target":"a"}}]}})"},
                                    {}, {});
    CHECK(graph.ids == Names{"a", "b"});
    CHECK(graph.edges == std::vector<std::array<Index, 2>>{{1, 0}});
    CHECK(parse_graph({"g", "Source,Target\na,b\nSource,Target\nb,c\n"}, {}, {}).ids == Names{"a", "b", "c"});
}
