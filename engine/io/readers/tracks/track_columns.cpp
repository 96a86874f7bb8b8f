#include "io/readers/tracks/track_columns.hpp"

#include "core/text.hpp"
#include "io/table/column_finder.hpp"
#include "io/table/numbers.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

namespace convoy {
namespace {

/// Folded column names in order of preference.
struct Vocabulary {
    Words longitude{"lon", "longitude", "long", "lng"};
    Words latitude{"lat", "latitude"};
    Words x{"x", "easting"};
    Words y{"y", "northing"};
    Words before_coordinate{"", "location", "position", "pos", "decimal", "gps", "utm"};
    Words after_coordinate{"", "deg", "degrees", "dd", "°", "m", "km", "px", "pos", "coord", "coordinate"};
    Words trip{"trip", "track", "trajectory", "traj", "journey", "walk", "flight", "storm", "path", ""};
    Words carrier{"object",     "individuallocal",
                  "individual", "mmsi",
                  "icao24",     "animal",
                  "bird",       "vehicle",
                  "vessel",     "ship",
                  "taxi",       "bus",
                  "device",     "taglocal",
                  "tag",        "user",
                  "person",     "agent",
                  "particle",   "name"};
    Words after_id{"id", "identifier", "", "name", "no", "number"};
    std::vector<std::pair<std::string, std::string>> ends{{"origin", "destination"},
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
};

class TrackGuesser : public ColumnFinder {
public:
    using ColumnFinder::ColumnFinder;

    /// An origin and a destination column if there are both, or else the one column of a coordinate.
    [[nodiscard]] Columns coordinate(const Words& names, bool pair) const {
        if (!pair)
            return first_of(product(product(words_.before_coordinate, names), words_.after_coordinate));
        for (const auto& [from, to] : words_.ends) {
            const auto at_end = [&](const std::string& end) {
                const Columns before = first_of(product({end}, names));
                return before.empty() ? first_of(product(names, {end})) : before;
            };
            if (const Columns origin = at_end(from), destination = at_end(to);
                !origin.empty() && !destination.empty())
                return {origin[0], destination[0]};
        }
        return {};
    }

    void guess_coordinates(TrackColumns& columns) const {
        for (const bool pair : {false, true}) {
            for (const bool degrees : {true, false}) {
                const Columns x =
                    columns.x.empty() ? coordinate(degrees ? words_.longitude : words_.x, pair) : columns.x;
                const Columns y =
                    columns.y.empty() ? coordinate(degrees ? words_.latitude : words_.y, pair) : columns.y;
                if (!x.empty() && x.size() == y.size()) {
                    columns.x = x;
                    columns.y = y;
                    columns.geographic = mentions(x[0], words_.longitude) && mentions(y[0], words_.latitude);
                    return;
                }
            }
        }
        throw Error(
            fmt::format("{}: cannot tell which of the columns {} hold the positions; name them with ⟦x⟧ "
                        "and ⟦y⟧ (each as FROM,TO if a row is a whole trip)",
                        table().name(), in_quotes(fmt::format("{}", fmt::join(table().columns(), ", ")))));
    }

    /// For a row per fix: a column whose values repeat, as those of one that numbers the rows do not.
    [[nodiscard]] Columns guess_object(const TrackColumns& columns) const {
        for (const Words& nouns : {words_.trip, words_.carrier})
            for (const std::string& name : product(nouns, words_.after_id))
                if (Columns found = first_of({name}); !found.empty() && distinct(found) < table().rows())
                    return found;
        const auto unused = [&](std::size_t column) {
            return column != columns.x[0] && column != columns.y[0] &&
                   std::ranges::count(columns.time, column) == 0;
        };
        for (std::size_t column = 0; column < table().columns().size(); ++column)
            if (unused(column) && distinct({column}) * 2 <= table().rows() &&
                (folded(column).ends_with("id") || column == 0 ||
                 !parse_number(table().cell(0, column), '.')))
                return {column};
        return {};
    }

    /// For a row per trip: columns that tell every row from every other.
    [[nodiscard]] Columns guess_trip() const {
        std::vector<Columns> candidates;
        for (const std::string& name : product(words_.trip, words_.after_id))
            candidates.push_back(first_of({name}));
        for (const auto& [from, to] : words_.ends)
            if (const Columns origin = first_of({from}), destination = first_of({to});
                !origin.empty() && !destination.empty())
                candidates.push_back({origin[0], destination[0]});
        const auto found = std::ranges::find_if(
            candidates, [&](const Columns& c) { return !c.empty() && distinct(c) == table().rows(); });
        return found == candidates.end() ? Columns{} : *found;
    }

private:
    [[nodiscard]] bool mentions(std::size_t column, const Words& names) const {
        return std::ranges::any_of(
            names, [&](const std::string& name) { return folded(column).find(name) != std::string::npos; });
    }

    Vocabulary words_;
};

} // namespace

TrackColumns choose_track_columns(const Table& table, const ReadOptions& options) {
    const TrackGuesser guesser(table);
    TrackColumns columns;
    if (!options.x.empty())
        columns.x = guesser.named(options.x, "⟦x⟧");
    if (!options.y.empty())
        columns.y = guesser.named(options.y, "⟦y⟧");
    if (std::max(columns.x.size(), columns.y.size()) > 2)
        throw UsageError("⟦x⟧ and ⟦y⟧ take one column each, or two as FROM,TO");
    guesser.guess_coordinates(columns);

    if (options.coordinates != Coordinates::from_data)
        columns.geographic = options.coordinates == Coordinates::degrees;
    if (!columns.row_per_trip())
        columns.time = guesser.time(options.time);
    if (!columns.row_per_trip() && columns.time.empty() && options.time.empty())
        columns.time = guesser.time_by_values();

    if (options.id.empty())
        columns.id = columns.row_per_trip() ? guesser.guess_trip() : guesser.guess_object(columns);
    else if (options.id != "none")
        columns.id = guesser.named(options.id, "⟦id⟧");

    if (options.note)
        options.note(fmt::format(
            "{}: id = {}, {} = {}, {} = {}, time = {}", table.name(),
            guesser.describe(columns.id, columns.row_per_trip() ? "the row number" : "none (one track)"),
            columns.geographic ? "longitude" : "x", guesser.describe(columns.x, ""),
            columns.geographic ? "latitude" : "y", guesser.describe(columns.y, ""),
            guesser.describe(columns.time, "none")));
    return columns;
}

} // namespace convoy
