#include "io/readers/points/read_point_frames.hpp"

#include "core/text.hpp"
#include "data/checks.hpp"
#include "io/readers/points/indicators.hpp"
#include "io/readers/points/scatter_columns.hpp"
#include "io/table/columns.hpp"
#include "io/table/row_filter.hpp"
#include "io/table/time_column.hpp"
#include "io/text/times.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <unordered_set>

namespace convoy {
namespace {

/// For each name, its place in the year or the week, or its number if they are like "week 2" and "week 10".
/// Other names, such as "before" and "after", keep their order.
std::vector<double> order_of_names(const Words& names) {
    const auto number_after_stem = [&](std::string_view name) -> std::optional<int> {
        const auto stem = [](std::string_view text) {
            return text.substr(0, text.find_last_not_of("0123456789") + 1);
        };
        const auto number = parse_numbers<int, 1>(name.substr(stem(name).size()), ' ');
        return number && stem(name) == stem(names[0]) ? std::optional((*number)[0]) : std::nullopt;
    };
    using Rule = std::function<std::optional<int>(std::string_view)>;
    for (const Rule& rule : {Rule(month_number), Rule(weekday_number), Rule(number_after_stem)}) {
        std::vector<double> order;
        for (const std::string& name : names)
            if (const std::optional<int> number = rule(name))
                order.push_back(*number);
        if (order.size() == names.size())
            return order;
    }
    const std::vector<Index> as_they_come = sequence(names.size());
    return {as_they_come.begin(), as_they_come.end()};
}

std::vector<double> times_of_names(const Table& table, std::size_t column) {
    Numbering names;
    std::vector<double> times;
    for (std::size_t row = 0; row < table.rows(); ++row)
        times.push_back(is_missing(table.cell(row, column)) ? std::nan("")
                                                            : names.number(table.cell(row, column)));
    const std::vector<double> order = order_of_names(names.names());
    for (double& time : times)
        time = std::isnan(time) ? time : order[static_cast<std::size_t>(time)];
    return times;
}

/// Each row's time step, or no_index.
std::vector<Index> number_steps(const Table& table, const NumberReader& numbers, const Columns& parts,
                                const ReadOptions& options, Words& steps) {
    bool timed = parts.size() > 1;
    for (std::size_t row = 0; row < table.rows() && !timed; ++row)
        timed = is_number(table.cell(row, parts[0])) || is_time(table.cell(row, parts[0]));
    const std::vector<double> times =
        timed ? read_times(table, numbers, parts, options).values : times_of_names(table, parts[0]);

    std::map<double, Index> first_rows;
    for (Index row = 0; row < table.rows(); ++row)
        if (!std::isnan(times[row]))
            first_rows.try_emplace(times[row], row);
    steps.clear();
    for (auto& [time, number] : first_rows) {
        std::string& name = steps.emplace_back();
        for (const std::size_t part : parts)
            name.append(name.empty() ? "" : " ").append(table.cell(number, part));
        number = to_index(steps.size() - 1);
    }
    std::vector<Index> step_of(table.rows());
    std::ranges::transform(times, step_of.begin(),
                           [&](double time) { return std::isnan(time) ? no_index : first_rows[time]; });
    return step_of;
}

std::vector<std::string> row_ids(const ColumnFinder& finder, const ScatterColumns& columns) {
    std::vector<std::string> ids(finder.table().rows());
    for (std::size_t row = 0; row < ids.size(); ++row)
        ids[row] = columns.id.empty() ? std::to_string(columns.time.empty() ? row + 1 : 1)
                                      : finder.joined(columns.id, row);
    return ids;
}

/// Numbers, or dates as seconds since 1970.
std::vector<double> axis_values(const ColumnFinder& finder, const NumberReader& numbers, std::size_t column,
                                const RowSet& used, const ReadOptions& options) {
    return !numbers.try_read(column) && finder.holds_times(column)
               ? read_times(finder.table(), numbers, {column}, options, used).values
               : numbers.read(column, used, options.note);
}

} // namespace

PointFrames parse_point_frames(Source source, const ReadOptions& options) {
    std::vector<Source> sources;
    sources.push_back(std::move(source));
    return join_point_frames(std::move(sources), options);
}

PointFrames join_point_frames(std::vector<Source> sources, const ReadOptions& options) {
    std::vector<Table> tables;
    for (Source& source : sources)
        tables.emplace_back(std::move(source), options.note, options.columns);
    return point_frames_from_tables(std::move(tables), options);
}

PointFrames point_frames_from_tables(std::vector<Table> tables, ReadOptions options) {
    std::size_t filtered = 0;
    Table table = with_a_column_per_indicator(std::move(tables), options, filtered);
    filtered += keep_rows_passing(table, options);
    const ColumnFinder finder(table);
    const NumberReader numbers(table, options.decimal);
    const ScatterColumns columns = choose_scatter_columns(table, numbers, options);
    PointFrames data{table.name(),    {}, columns.steps,           {},           {}, columns.x_title,
                     columns.y_title, {}, table.rows() + filtered, columns.views};
    const std::vector<Index> first_step =
        columns.time.empty() ? std::vector<Index>(table.rows())
                             : number_steps(table, numbers, columns.time, options, data.steps);
    const std::vector<std::string> ids = row_ids(finder, columns);
    const std::vector<bool> wanted = listed_ids(ids, join_list(options.only), table.name(), "⟦only⟧");
    RowSet used;
    for (std::size_t row = 0; row < table.rows(); ++row)
        if (ids[row].empty() || first_step[row] == no_index || (!options.only.empty() && !wanted[row]))
            used.remove(row);
    std::vector<std::vector<double>> xs;
    std::vector<std::vector<double>> ys;
    for (std::size_t k = 0; k < columns.x.size(); ++k) {
        xs.push_back(axis_values(finder, numbers, columns.x[k], used, options));
        ys.push_back(axis_values(finder, numbers, columns.y[k], used, options));
    }
    Columns noted = columns.x;
    for (const Columns* more : {&columns.y, &columns.time})
        noted.insert(noted.end(), more->begin(), more->end());
    numbers.note_other_columns(noted, options.note);

    Numbering objects;
    std::unordered_set<std::uint64_t> seen;
    std::vector<std::string> skipped;
    for (Index row = 0; row < table.rows(); ++row) {
        if (!options.only.empty() && !wanted[row])
            continue;
        for (Index k = 0; k < xs.size() && used.holds(row); ++k) {
            if (std::isnan(xs[k][row] + ys[k][row]))
                continue;
            const Observation observation{
                objects.number(ids[row]), first_step[row] + k, {xs[k][row], ys[k][row]}};
            if (!seen.insert(std::uint64_t{observation.object} << 32U | observation.step).second)
                throw table.error_at(row, columns.id.empty() ? columns.time[0] : columns.id[0],
                                     "comes a second time in one time step; remove the row, or name other "
                                     "columns with ⟦id⟧ and ⟦time⟧");
            data.observations.push_back(observation);
            data.rows.push_back(row);
        }
        if (data.rows.empty() || data.rows.back() != row)
            skipped.push_back(ids[row]);
        check_limits(table.name(), objects.names().size(), data.rows.size());
    }
    if (data.observations.empty())
        throw Error(table.name() + ": every row lacks an id, a position or a time");
    note_skipped_rows(table, skipped, objects, options.note);
    note_lookalike_ids(table.name(), objects.names(), options.note);
    data.ids = objects.names();
    for (const Attribute& attribute : read_attributes(table, numbers))
        data.attributes.push_back(picked(attribute, data.rows));
    check(data);
    return data;
}

} // namespace convoy
