#include "reading.hpp"

#include "io/readers/assets.hpp"

using namespace convoy;
using test::frames_from;
using test::Names;
using test::summary;

TEST_CASE("long and wide tables, as text or as JSON, give the same points") {
    for (
        const char* text : {
            "id,time,x,y\nb,10,7,8\na,9,1,2\na,10,3,4\nb,9,5,6\n",
            "town,year,rain,sun\na,9,1,2\na,10,3,4\nb,9,5,6\nb,10,7,8\n",
            "name,x10,y10,x9,y9\na,3,4,1,2\nb,7,8,5,6\n",
            "town,rain_9,rain_10,sun_9,sun_10\na,1,3,2,4\nb,5,7,6,8\n",
            R"([{"id":"a","t":9,"x":1,"y":2},{"y":4,"x":3,"t":10,"id":"a"},{"id":"b","t":9,"x":5,"y":6,"z":null},{"id":"b","t":10,"x":"7","y":8}])",
            R"({"unit":"m","values":[{"id":"a","x":{"9":1,"10":3},"y":{"9":2,"10":4}},{"id":"b","x":{"9":5,"10":7},"y":{"9":6,"10":8}}]})",
            R"({"id":"a","x9":1,"y9":2,"x10":3,"y10":4}

{"id":"b","x9":5,"y9":6,"x10":7,"y10":8}
)",
        }) {
        INFO(std::string(text));
        const PointFrames data = frames_from(text);
        CHECK(data.steps == Names{"9", "10"});
        CHECK(summary(data) == Names{"a@10=3,4", "a@9=1,2", "b@10=7,8", "b@9=5,6"});
    }
}

TEST_CASE("time steps may be dates or plain words, and a wide table's columns may be listed") {
    CHECK(frames_from("id,date,x,y\na,2024-02-01,0,0\na,2023-12-31,1,1\n").steps ==
          Names{"2023-12-31", "2024-02-01"});
    CHECK(frames_from("id,time,x,y\na,before,0,0\na,after,1,1\n").steps == Names{"before", "after"});
    CHECK(frames_from("x_end,y_end,x_start,y_start\n1,1,0,0\n").steps == Names{"start", "end"});
    ReadOptions options;
    options.x = "p,q";
    options.y = "r,s";
    CHECK(summary(frames_from("p,q,r,s\n1,2,3,NA\n", options)) == Names{"1@1=1,3"});
}

TEST_CASE("faults in a table of points are placed") {
    std::string twice = "id,time,x,y\n";
    for (int row = 0; row < 20; ++row)
        twice += fmt::format("{},{},0,0\n", row / 2, row % 2);
    CHECK_FAILS(frames_from(twice + "3,1,5,5\n"), R"(t: line 22, column "id": "3" comes a second time)");
    CHECK_FAILS(frames_from(R"([{"id":"a","x":1,"y":2},{"id":"b","x":"far","y":2}])"),
                R"(t: record 2, column "x": "far" is not a number)");
    CHECK_FAILS(frames_from(R"([{"x":1,"y":2},3])"), "record 2 is not an object");
    CHECK_FAILS(frames_from("[{\"x\":" + std::string(300, '[')), "nesting 256 deep");
    CHECK_FAILS(frames_from("a,b\nu,v\n"), "name one with --x");
}

TEST_CASE("the Gapminder sample has the counts of assets/README.md") {
    const PointFrames data = parse_point_frames(read_asset("gapminder.csv"), {});
    CHECK(data.ids.size() == 62);
    CHECK(data.steps.size() == 11);
    CHECK(data.observations.size() == 682);
}

TEST_CASE("a study's subjects are its points, and its sessions their steps") {
    CHECK(
        summary(frames_from("subject;phase;rt;acc\n1;pre;5,5;0,5\n1;post;4;1\n2;pre;6;0,25\n2;post;7;2\n")) ==
        Names{"1@post=4,1", "1@pre=5.5,0.5", "2@post=7,2", "2@pre=6,0.25"});
    CHECK(summary(frames_from("participant,session,rt,acc\n1,1,5,3\n1,2,4,9\n2,1,6,7\n2,2,8,0\n")) ==
          Names{"1@1=5,3", "1@2=4,9", "2@1=6,7", "2@2=8,0"});
}
