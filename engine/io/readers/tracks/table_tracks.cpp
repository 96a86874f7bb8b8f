#include "io/readers/tracks/table_tracks.hpp"

#include "core/parallel.hpp"
#include "core/text.hpp"
#include "data/checks.hpp"
#include "io/readers/tracks/track_columns.hpp"
#include "io/table/columns.hpp"
#include "io/table/time_column.hpp"
#include "io/text/times.hpp"
#include "platform/large_pages.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace convoy {
namespace {

const std::vector<double>& read_coordinate(const Table& table, const NumberReader& numbers,
                                           std::size_t column, double most, std::string_view what) {
    const std::vector<double>& values = numbers.read(column);
    for (std::size_t row = 0; row < values.size(); ++row)
        if (std::abs(values[row]) > most)
            throw table.error_at(
                row, column,
                fmt::format("is not {}; name the columns with ⟦x⟧ and ⟦y⟧, or pass ⟦coordinates plane⟧",
                            what));
    return values;
}

/// The position that each row gives in one pair of columns; NaN where it gives none.
std::vector<DVec2> read_positions(const Table& table, const NumberReader& numbers, std::size_t x,
                                  std::size_t y, bool geographic) {
    constexpr double any = std::numeric_limits<double>::infinity();
    const std::vector<double>& xs =
        read_coordinate(table, numbers, x, geographic ? 360 : any, "a longitude in degrees");
    const std::vector<double>& ys =
        read_coordinate(table, numbers, y, geographic ? 90 : any, "a latitude in degrees");
    std::vector<DVec2> positions;
    reserve_large(positions, table.rows());
    for (std::size_t row = 0; row < table.rows(); ++row)
        positions.emplace_back(xs[row], ys[row]);
    return positions;
}

/// Empty if the row names no object.
std::string id_of(const Table& table, const TrackColumns& columns, std::size_t row) {
    if (columns.id.empty())
        return std::to_string(columns.row_per_trip() ? row + 1 : 1);
    std::string id(table.cell(row, columns.id.front()));
    for (const std::size_t column : std::span(columns.id).subspan(1))
        id.append("-").append(table.cell(row, column));
    return id;
}

/// For each object, the values of its rows.
template <class T>
Ragged<T> gather(const std::vector<T>& values, const Ragged<Index>& rows_of) {
    Ragged<T> gathered = Ragged<T>::like(rows_of);
    parallel_for(rows_of.size(), 256, [&](std::size_t object) {
        std::ranges::transform(rows_of[object], gathered[object].begin(),
                               [&](Index row) { return values[row]; });
    });
    return gathered;
}

/// For each object, all the positions in its one row.
Ragged<DVec2> trips(std::span<const std::vector<DVec2>> positions, const Ragged<Index>& rows_of) {
    Ragged<DVec2> fixes;
    std::vector<DVec2> track(positions.size());
    for (const Index row : rows_of.values()) {
        std::ranges::transform(positions, track.begin(), [row](const auto& end) { return end[row]; });
        fixes.add(track);
    }
    return fixes;
}

/// Times of day that drop by over twelve hours have either passed midnight or are out of order.
void refuse_unseen_midnight(const Table& table, std::size_t column, std::span<const double> times,
                            const Ragged<Index>& rows_of) {
    for (std::size_t object = 0; object < rows_of.size(); ++object) {
        const std::span<const Index> rows = rows_of[object];
        for (std::size_t k = 1; k < rows.size(); ++k)
            if (times[rows[k - 1]] - times[rows[k]] > 12 * 3600 &&
                is_time_of_day(without_day_zero(table.cell(rows[k], column))))
                throw table.error_at(
                    rows[k], column,
                    "could be on the next day, or out of order; pass ⟦time DATE,TIME⟧ with a column of "
                    "dates, ⟦time none⟧ to keep the file's order, or ⟦time⟧ with this column to sort by it");
    }
}

/// An object takes its first text, or its highest number.
Attribute summarise(const Table& table, const NumberReader& numbers, std::size_t column,
                    const Ragged<Index>& rows_of) {
    const std::vector<double>* values = numbers.try_read(column);
    Attribute attribute;
    attribute.name = table.columns()[column];
    for (std::size_t object = 0; object < rows_of.size(); ++object) {
        Index chosen = no_index;
        for (const Index row : rows_of[object]) {
            if (values ? std::isnan((*values)[row]) : table.cell(row, column).empty())
                continue;
            if (chosen != no_index && values && (*values)[row] != (*values)[chosen])
                attribute.peak = true;
            if (chosen == no_index || (values && (*values)[row] > (*values)[chosen]))
                chosen = row;
            if (!values)
                break;
        }
        attribute.texts.emplace_back(chosen == no_index ? "" : table.cell(chosen, column));
        if (values)
            attribute.numbers.push_back(chosen == no_index ? std::nan("") : (*values)[chosen]);
    }
    return attribute;
}

} // namespace

Trajectories tracks_from_table(const Table& table, const ReadOptions& options) {
    const TrackColumns columns = choose_track_columns(table, options);
    const NumberReader numbers(table, options.decimal);
    std::vector<std::vector<DVec2>> positions;
    for (std::size_t end = 0; end < columns.x.size(); ++end)
        positions.push_back(
            read_positions(table, numbers, columns.x[end], columns.y[end], columns.geographic));
    std::vector<double> times = columns.time.empty()
                                    ? std::vector<double>(table.rows())
                                    : read_times(table, numbers, columns.time, options.dates);

    Trajectories data;
    data.source = table.name();
    data.geographic = columns.geographic;
    data.fixes_per_row = positions.size();
    data.dated = !columns.time.empty() &&
                 make_seconds(times, columns.time.size() == 1 && numbers.try_read(columns.time[0]));
    Numbering objects;
    std::vector<std::string> skipped;
    std::vector<Index> object_of(table.rows(), no_index);
    for (std::size_t row = 0; row < table.rows(); ++row) {
        std::string id = id_of(table, columns, row);
        const auto lacks_position = [row](const std::vector<DVec2>& end) {
            return std::isnan(end[row].x + end[row].y);
        };
        if (id.empty() || std::isnan(times[row]) || std::ranges::any_of(positions, lacks_position)) {
            skipped.push_back(std::move(id));
            continue;
        }
        object_of[row] = columns.row_per_trip() ? to_index(data.size()) : objects.number(id);
        if (object_of[row] == data.size())
            data.ids.push_back(std::move(id));
        check_limits(table.name(), data.size(), (row + 1) * positions.size());
    }
    if (data.ids.empty())
        throw Error(table.name() + ": every row lacks an id, a position or a time");
    data.skipped_rows = skipped.size();
    note_skipped_rows(table, skipped, objects, options.note);
    note_lookalike_ids(table.name(), objects.names(), options.note);

    Ragged<Index> rows_of = Ragged<Index>::buckets(object_of, data.size());
    if (options.time.empty() && columns.time.size() == 1)
        refuse_unseen_midnight(table, columns.time[0], times, rows_of);
    parallel_for(data.size(), 256, [&](std::size_t object) {
        const auto time_of = [&](Index row) { return times[row]; };
        if (!std::ranges::is_sorted(rows_of[object], {}, time_of))
            std::ranges::stable_sort(rows_of[object], {}, time_of);
    });
    data.fixes = columns.row_per_trip() ? trips(positions, rows_of) : gather(positions.front(), rows_of);
    if (!columns.time.empty())
        data.times = gather(times, rows_of);
    std::vector<Index> named = sequence(table.columns().size());
    std::erase_if(named, [&](Index column) { return table.columns()[column].empty(); });
    data.attributes = parallel_map(
        named.size(), [&](std::size_t i) { return summarise(table, numbers, named[i], rows_of); });
    return data;
}

} // namespace convoy
