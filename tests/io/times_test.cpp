#include "reading.hpp"

#include "data/trajectories.hpp"

using namespace convoy;
using test::frames_from;
using test::Names;
using test::read_tracks;

namespace {

constexpr double hour = 3600;
constexpr double last_of_may = 19874.0 * 24 * hour; // 2024-05-31

} // namespace

TEST_CASE("a row per trip keeps its start and its end") {
    for (const std::string times :
         {"started_at,ended_at", "tpep_pickup_datetime,tpep_dropoff_datetime", "out,back"}) {
        const std::string text =
            times + ",start_lng,start_lat,end_lng,end_lat\n2024-05-31 08:00,2024-05-31 09:30,1,2,3,4\n";
        CHECK_MESSAGE(
            (read_tracks(text).times() == std::vector{last_of_may + 8 * hour, last_of_may + 9.5 * hour}),
            times);
        CHECK(read_tracks(text, {.time = times}).times().back() == last_of_may + 9.5 * hour);
        CHECK_FAILS(read_tracks(text, {.time = "nosuch"}), "nosuch");
    }
}

TEST_CASE("a date and a compact time of day are joined") {
    for (const char* text : {"date,time,x,y\n20240531,0600,1,1\n20240601,0030,2,2\n",
                             "date,time,x,y\n2024-05-31,600,1,1\n2024-06-01,30,2,2\n",
                             "date,time,x,y\n2024-05-31,060000,1,1\n2024-06-01,003000,2,2\n",
                             "year,month,day,time,x,y\n2024,5,31,0600,1,1\n2024,6,1,0030,2,2\n"})
        CHECK_MESSAGE(
            (read_tracks(text).times() == std::vector{last_of_may + 6 * hour, last_of_may + 24.5 * hour}),
            std::string(text));
}

TEST_CASE("only a name that several zones have asks for the zone") {
    const std::string text = "time,x,y\n2024-05-31 12:00 IST,1,1\n2024-05-31 13:00 IST,2,2\n";
    CHECK_FAILS(read_tracks(text), "line 2, column \"time\"");
    CHECK_FAILS(read_tracks(text), "--zone");
    CHECK(read_tracks(text, {.zone = "Asia/Kolkata"}).times()[0] == last_of_may + 6.5 * hour);
    CHECK(read_tracks(text, {.zone = "Europe/Dublin"}).times()[0] == last_of_may + 11 * hour);
    CHECK_FAILS(read_tracks(text, {.zone = "Mars/Olympus"}), "Mars/Olympus");
}

TEST_CASE("the clock keeps the file's offset, through the start of summer time") {
    const auto read = read_tracks("time,x,y\n2024-03-31 01:30 CET,1,1\n2024-03-31 03:30 CEST,2,2\n");
    CHECK(read.times()[1] - read.times()[0] == hour);
    CHECK(zone_at(read.data.zones, read.times()[0]).name == "CET");
    CHECK(zone_at(read.data.zones, read.times()[1]).offset == 2 * hour);

    const std::string tokyo = "time,x,y\n2024-05-31T09:00+09:00,1,1\n2024-05-31T10:00+09:00,2,2\n";
    CHECK(zone_at(read_tracks(tokyo).data.zones, last_of_may).name == "UTC+9");
    const auto from_afar = read_tracks(tokyo, {.zone = "America/New_York"});
    CHECK(from_afar.times()[0] == last_of_may);
    CHECK(zone_at(from_afar.data.zones, last_of_may).name == "EDT");
}

TEST_CASE("months and weekdays play in the calendar's order") {
    CHECK(frames_from("id,month,x,y\na,April,1,1\na,February,2,2\na,January,3,3\n").steps ==
          Names{"January", "February", "April"});
    CHECK(frames_from("id,day,x,y\na,Fri,1,1\na,Mon,2,2\na,Wed,3,3\n").steps == Names{"Mon", "Wed", "Fri"});
}

TEST_CASE("an axis may hold dates") {
    const PointFrames data =
        frames_from("id,step,due,cost\na,1,2024-05-31,5\na,2,2024-06-02,6\n", {.x = "due", .y = "cost"});
    REQUIRE(data.observations.size() == 2);
    CHECK(data.observations[0].place.x == last_of_may);
    CHECK(data.observations[1].place.x == last_of_may + 48 * hour);
}
