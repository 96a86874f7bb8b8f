#include "reading.hpp"

using namespace convoy;
using test::Fixes;
using test::frames_from;
using test::Names;
using test::read_tracks;
using test::summary;
using test::table_text;

TEST_CASE("a header is found where the data shows it") {
    for (const char* text : {
             "# id x y\n7 1.5 2.5\n7 3.5 4.5\n",
             "# Recorded on a Tuesday\n# columns: id, x, y\n7\t1.5\t2.5\n7\t3.5\t4.5\n",
             "% id,x,y\n7,1.5,2.5\n7,3.5,4.5\n",
             "id,x,y\n,m,m\n7,1.5,2.5\n7,3.5,4.5\n",
             "ID,POSITION_X,POSITION_Y\nTrack,X,Y\n,(µm),(µm)\n7,1.5,2.5\n7,3.5,4.5\n",
             "ID,POSITION_X,POSITION_Y\nTrack,X,Y\nTrack,X,Y pos\n7,1.5,2.5\n7,3.5,4.5\n",
             "Object,Position,\nid,x,y\n7,1.5,2.5\n7,3.5,4.5\n",
             "\"id\" \"x\" \"y\"\n\"1\" 7 1.5 2.5\n\"2\" 7 3.5 4.5\n",
         }) {
        CAPTURE(std::string(text));
        const auto read = read_tracks(text);
        CHECK(read.data.ids == Names{"7"});
        CHECK(read.fixes() == Fixes{{1.5, 2.5}, {3.5, 4.5}});
    }
}

TEST_CASE("without a header, the message gives the flag, and no row is lost") {
    for (const char* text :
         {"1 7 1.5 2.5\n2 7 3.5 4.5\n", "2024-05-31 10:00,bus,1.5,2.5\n2024-05-31 10:01,bus,3.5,4.5\n"}) {
        CHECK_FAILS(read_tracks(text), "has no header; name its 4 columns, as in --columns");
        CHECK(read_tracks(text, {.columns = {"time", "id", "x", "y"}}).fixes() ==
              Fixes{{1.5, 2.5}, {3.5, 4.5}});
        CHECK_FAILS(read_tracks(text, {.columns = {"x", "y"}}), "has 4 columns, but --columns names 2");
    }
}

TEST_CASE("years name columns, though the rows below them also rise evenly") {
    CHECK(Table({"t", "name,2001,2002,2003\na,10,20,30\nb,5,6,7\nc,2,4,6\n"}, {}).rows() == 3);
    CHECK_FAILS(read_tracks("a,b,1999\nb,c,2004\nc,a,2001\n"), "has no header");
}

TEST_CASE("a first row with an odd cell is no part of the header") {
    CHECK(Table({"t", "from,to,weight\na,b,unknown\nc,d,1\ne,f,2\n"}, {}).rows() == 3);
    CHECK(Table({"t", "id,x,y\na,lost,lost\na,1,1\na,2,2\n"}, {}).rows() == 3);
    CHECK(Table({"t", "id,x,y\na,5%,$3\nb,1,1\nc,2,2\n"}, {}).rows() == 3);
}

TEST_CASE("one odd cell is missing and named, and its column stays numbers") {
    for (const std::string odd : {"#DIV/0!", "#VALUE!", ":", ": c", "Err:502", "see note"}) {
        CAPTURE(odd);
        const std::string text = table_text("firm,year,cost,gain,staff", 12, [&](int i) {
            return fmt::format("{},{},{},{},9", "abcdef"[i / 2], 2000 + i % 2,
                               i == 3 ? odd : fmt::format("{}.5", i), i);
        });
        std::string notes;
        const PointFrames data = frames_from(text, test::noting(notes));
        CHECK(data.x_title == "cost");
        CHECK(data.observations.size() == 11);
        CHECK_HOLDS(notes, "line 5, column \"cost\": \"" + odd + "\" is not a number");
    }
    CHECK(summary(frames_from("id,year,x,y\na,1,1.5 p,2\na,2,3.5,4 e\n")) == Names{"a@1=1.5,2", "a@2=3.5,4"});
}

TEST_CASE("a bad cell in a row that is skipped anyway does not matter") {
    CHECK(read_tracks("id,time,x,y\na,1,1,1\na,never,,\n,3,left,right\na,2,2,2\n").fixes() ==
          Fixes{{1, 1}, {2, 2}});
}
