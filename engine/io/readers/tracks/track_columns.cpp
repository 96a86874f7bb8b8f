#include "io/readers/tracks/track_columns.hpp"

#include "core/text.hpp"
#include "io/table/numbers.hpp"
#include "io/text/times.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

namespace convoy {
namespace {

/// Folded names for the two coordinates, in order of preference.
struct CoordinateNames {
    Words x;
    Words y;
    Coordinates kind;
};

const std::array<CoordinateNames, 3>& coordinate_names() {
    static const std::array<CoordinateNames, 3> names{
        {{{"lon", "longitude", "long", "lng"}, {"lat", "latitude"}, Coordinates::degrees},
         {{"x", "easting"}, {"y", "northing"}, Coordinates::plane},
         {{"coordinates0", "position0", "geometrycoordinates0"}, // The items of a list in JSON.
          {"coordinates1", "position1", "geometrycoordinates1"},
          Coordinates::from_data}}};
    return names;
}

/// An origin and a destination column for a `pair`, or else the one column of a coordinate.
Columns find_coordinate(const ColumnFinder& finder, const Words& names, bool pair) {
    const Words before{"", "location", "position", "pos", "decimal", "gps", "utm"};
    const Words after{"",   "deg", "degrees", "dd", "°",  "e7",  "e6",    "m",
                      "km", "cm",  "mm",      "µm", "px", "pos", "coord", "coordinate"};
    return pair ? finder.ends(trip_ends(), product(product({"", "location"}, names), {"", "e7", "e6"}))
                : finder.first_of(product(product(before, names), after));
}

bool mentions(const std::string& name, const Words& words) {
    return std::ranges::any_of(words,
                               [&](const std::string& word) { return name.find(word) != std::string::npos; });
}

/// Two columns of times whose names differ as those of a trip's ends do; or else the only two that there are.
TimeColumns guess_trip_times(const ColumnFinder& finder) {
    Columns timed;
    for (std::size_t column = 0; column < finder.table().columns().size(); ++column)
        if (finder.holds_times(column) ||
            (mentions(finder.folded(column), {"time"}) && is_number(finder.example(column))))
            timed.push_back(column);
    const auto called = [&](const Words& words) {
        Columns found = timed;
        std::erase_if(found, [&](std::size_t column) { return !mentions(finder.folded(column), words); });
        std::ranges::stable_partition(
            found, [&](std::size_t column) { return !is_time_of_day(finder.example(column)); });
        if (found.size() > 1) // Only a date and a time of day are parts of one time.
            found.resize(is_time_of_day(finder.example(found[1])) &&
                                 finder.example(found[0]).find(':') == std::string_view::npos
                             ? 2
                             : 1);
        return found;
    };
    TimeColumns found{called({"start", "begin", "pickup", "dep", "from", "origin"}),
                      called({"end", "stop", "finish", "dropoff", "arr", "totime", "dest"})};
    if (!found.start.empty() && !found.end.empty() && found.start != found.end)
        return found;
    std::erase_if(timed, [&](std::size_t column) {
        return finder.example(column).find(':') == std::string_view::npos;
    });
    return timed.size() == 2 ? TimeColumns{{timed[0]}, {timed[1]}} : TimeColumns{};
}

} // namespace

const WordPairs& trip_ends() {
    static const WordPairs ends{{"origin", "destination"},
                                {"origin", "dest"},
                                {"orig", "dest"},
                                {"from", "to"},
                                {"start", "end"},
                                {"source", "target"},
                                {"src", "dst"},
                                {"pickup", "dropoff"},
                                {"o", "d"},
                                {"0", "1"},
                                {"1", "2"},
                                {"startstation", "endstation"}};
    return ends;
}

std::optional<PositionColumns> find_position_columns(const ColumnFinder& finder, const ReadOptions& options) {
    const Columns given_x = options.x.empty() ? Columns() : finder.named(options.x, "⟦x⟧");
    const Columns given_y = options.y.empty() ? Columns() : finder.named(options.y, "⟦y⟧");
    if (std::max(given_x.size(), given_y.size()) > 2)
        throw UsageError("⟦x⟧ and ⟦y⟧ take one column each, or two as FROM,TO");
    const CoordinateNames& degrees = coordinate_names()[0];
    for (const bool pair : {false, true}) {
        for (const CoordinateNames& names : coordinate_names()) {
            PositionColumns found{given_x.empty() ? find_coordinate(finder, names.x, pair) : given_x,
                                  given_y.empty() ? find_coordinate(finder, names.y, pair) : given_y,
                                  options.coordinates};
            if (found.x.empty() || found.x.size() != found.y.size())
                continue;
            if (options.coordinates != Coordinates::from_data || names.kind == Coordinates::from_data)
                return found;
            found.coordinates = mentions(finder.folded(found.x[0]), degrees.x) &&
                                        mentions(finder.folded(found.y[0]), degrees.y)
                                    ? Coordinates::degrees
                                    : Coordinates::plane;
            return found;
        }
    }
    return std::nullopt;
}

PositionColumns require_position_columns(const ColumnFinder& finder, const ReadOptions& options) {
    if (const std::optional<PositionColumns> found = find_position_columns(finder, options))
        return *found;
    const Table& table = finder.table();
    if (table.headless())
        throw Error(fmt::format("{}: has no header; name its {}, as in ⟦columns time,id,x,y⟧", table.name(),
                                counted(table.columns().size(), "column")));
    throw Error(fmt::format(
        "{}: cannot tell which of the columns {} hold the positions; {}", table.name(),
        in_quotes(fmt::format("{}", fmt::join(table.columns(), ", "))),
        finder.ends(trip_ends(), {"", "id", "name", "code"}).empty()
            ? "name them with ⟦x⟧ and ⟦y⟧ (each as FROM,TO if a row is a whole trip)"
            : "name them with ⟦x⟧ and ⟦y⟧, or give `convoy routes` the named places with ⟦places⟧"));
}

TimeColumns find_time_columns(const ColumnFinder& finder, const std::string& wanted, bool whole_trips) {
    if (whole_trips && wanted.empty())
        return guess_trip_times(finder);
    Columns time = finder.time(wanted);
    if (time.empty() && wanted.empty())
        time = finder.time_by_values();
    const bool date_and_clock = time.size() == 2 && is_time_of_day(finder.example(time[1])) &&
                                !is_time_of_day(finder.example(time[0]));
    if (!whole_trips || time.size() % 2 == 1 || date_and_clock)
        return {time};
    const auto middle = time.begin() + std::ssize(time) / 2;
    return {{time.begin(), middle}, {middle, time.end()}};
}

} // namespace convoy
