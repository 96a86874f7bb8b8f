#include "io/readers/points/read_point_frames.hpp"

#include "core/text.hpp"
#include "data/checks.hpp"
#include "io/readers/points/scatter_columns.hpp"
#include "io/table/columns.hpp"
#include "io/table/time_column.hpp"
#include "io/text/times.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <unordered_set>

namespace convoy {
namespace {

/// Each row's time step, or no_index. Steps go by their time; names that are no times, such as "before" and
/// "after", go in the order of the file.
std::vector<Index> number_steps(const Table& table, const NumberReader& numbers, const Columns& parts,
                                DateOrder dates, Words& steps) {
    const std::size_t column = parts[0];
    bool timed = parts.size() > 1;
    for (std::size_t row = 0; row < table.rows() && !timed; ++row) {
        const std::string_view cell = table.cell(row, column);
        timed = parse_number(cell, '.') || parse_number(cell, ',') ||
                parse_time(cell, DateOrder::day_first) || parse_time(cell, DateOrder::month_first);
    }
    std::vector<double> times = timed ? read_times(table, numbers, parts, dates) : std::vector<double>();
    Numbering names;
    for (std::size_t row = 0; row < table.rows() && !timed; ++row)
        times.push_back(is_missing(table.cell(row, column)) ? std::nan("")
                                                            : names.number(table.cell(row, column)));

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

std::vector<std::string> row_ids(const Table& table, const ScatterColumns& columns) {
    std::vector<std::string> ids(table.rows());
    for (std::size_t row = 0; row < ids.size(); ++row)
        ids[row] = columns.id.empty() ? std::to_string(columns.time.empty() ? row + 1 : 1)
                                      : table.cell(row, columns.id[0]);
    return ids;
}

} // namespace

PointFrames parse_point_frames(Source source, const ReadOptions& options) {
    const Table table(std::move(source), options.note);
    const NumberReader numbers(table, options.decimal);
    const ScatterColumns columns = choose_scatter_columns(table, numbers, options);
    PointFrames data{table.name(),    {}, columns.steps, {},           {}, columns.x_title,
                     columns.y_title, {}, table.rows(),  columns.views};
    const std::vector<Index> first_step =
        columns.time.empty() ? std::vector<Index>(table.rows())
                             : number_steps(table, numbers, columns.time, options.dates, data.steps);
    std::vector<std::span<const double>> xs;
    std::vector<std::span<const double>> ys;
    for (std::size_t k = 0; k < columns.x.size(); ++k) {
        xs.emplace_back(numbers.read(columns.x[k]));
        ys.emplace_back(numbers.read(columns.y[k]));
    }
    const std::vector<std::string> ids = row_ids(table, columns);
    const std::vector<bool> wanted = listed_ids(ids, join_list(options.only), table.name(), "⟦only⟧");

    Numbering objects;
    std::unordered_set<std::uint64_t> seen;
    std::vector<std::string> skipped;
    for (Index row = 0; row < table.rows(); ++row) {
        if (!options.only.empty() && !wanted[row])
            continue;
        for (Index k = 0; k < xs.size() && !ids[row].empty() && first_step[row] != no_index; ++k) {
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
