#include "io/table/column_finder.hpp"

#include "core/text.hpp"
#include "data/attribute.hpp"
#include "io/table/time_column.hpp"
#include "io/text/times.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>

namespace convoy {

Words product(const Words& firsts, const Words& seconds) {
    Words result;
    for (const std::string& first : firsts)
        for (const std::string& second : seconds)
            if (!first.empty() || !second.empty())
                result.push_back(first + second);
    return result;
}

ColumnFinder::ColumnFinder(const Table& table) : table_(table), folded_(table.columns().size()) {
    std::ranges::transform(table.columns(), folded_.begin(), folded_name);
}

Columns ColumnFinder::named(const std::string& wanted, std::string_view setting) const {
    Columns columns;
    for (const std::string& name :
         std::ranges::count(table_.columns(), wanted) > 0 ? Words{wanted} : split_list(wanted))
        columns.push_back(find_name(table_.columns(), name, table_.name(), setting));
    if (columns.empty())
        throw UsageError(fmt::format("{} names no column", setting));
    return columns;
}

Columns ColumnFinder::first_of(const Words& names) const {
    for (const std::string& name : names)
        if (const auto found = std::ranges::find(folded_, name); found != folded_.end())
            return {static_cast<std::size_t>(found - folded_.begin())};
    return {};
}

std::string_view ColumnFinder::example(std::size_t column) const {
    std::size_t row = 0;
    while (row + 1 < table_.rows() && is_missing(table_.cell(row, column)))
        ++row;
    return table_.rows() > 0 ? table_.cell(row, column) : "";
}

Columns ColumnFinder::time_called(const Words& names) const {
    return first_of(product(product({"", "utc", "local", "gps", "gmt"}, names),
                            {"", "utc", "gmt", "local", "s", "ms", "sec"}));
}

Columns ColumnFinder::run_of(const Words& names) const {
    Columns run;
    for (std::size_t i = 0; i < names.size() && run.size() == i; ++i)
        for (const std::size_t column : time_called({names[i]}))
            run.push_back(column);
    return run;
}

Columns ColumnFinder::ends(const WordPairs& pairs, const Words& names) const {
    const auto at_end = [&](const std::string& end) {
        const Columns before = first_of(product({end}, names));
        return before.empty() ? first_of(product(names, {end})) : before;
    };
    for (const auto& [from, to] : pairs)
        if (const Columns first = at_end(from), second = at_end(to); !first.empty() && !second.empty())
            return {first[0], second[0]};
    return {};
}

Columns ColumnFinder::time(const std::string& wanted) const {
    if (!wanted.empty())
        return wanted == "none" ? Columns{} : named(wanted, "⟦time⟧");
    const Columns parts = run_of({"year", "month", "day"});
    Columns date = !time_called({"date"}).empty() ? time_called({"date"})
                   : parts.size() > 1             ? parts
                                                  : Columns{};
    const bool whole = date.size() == 1 || date.size() == 3;

    if (Columns time = time_called({"timestamp", "datetime", "time", "basedatetime", "isotime", "t", "ts"});
        !time.empty()) {
        // Beside one date, small numbers may as well count seconds.
        const std::size_t digits =
            whole && is_time(example(date[0])) == (date.size() == 1) ? clock_digits(table_, time[0]) : 0;
        const bool compact = digits > 2 || (digits == 2 && distinct(date) > 1);
        date = whole ? date : date.empty() ? time_called({"day"}) : Columns{};
        if (compact || is_time_of_day(without_day_zero(example(time[0]))))
            time.insert(time.begin(), date.begin(), date.end());
        return time;
    }
    for (const std::size_t column : whole&& example(date[0]).find(':') == std::string_view::npos
                                        ? run_of({"hour", "minute", "second"})
                                        : Columns{})
        date.push_back(column);
    return !date.empty() ? date
                         : time_called({"epoch", "frame", "step", "timestep", "seq", "sequence", "year",
                                        "period", "quarter", "month", "week", "day"});
}

bool ColumnFinder::holds_times(std::size_t column) const {
    const std::string_view text = example(column);
    return text.size() >= (is_time_of_day(text) ? 4 : 7) && !is_number(text) && is_time(text);
}

bool ColumnFinder::is_mostly_filled(std::size_t column) const {
    const std::vector<Index> rows = even_sample(table_.rows(), 1000);
    return 2 * std::ranges::count_if(rows, [&](Index row) { return is_missing(table_.cell(row, column)); }) <=
           std::ssize(rows);
}

bool ColumnFinder::has_fractions(std::size_t column) const {
    std::size_t fractions = 0;
    const std::vector<Index> rows = even_sample(table_.rows(), 200);
    for (const Index row : rows)
        if (const std::optional<double> number = parse_number(table_.cell(row, column), '.'))
            fractions += *number != std::round(*number) ? 1U : 0U;
    return 2 * fractions > rows.size();
}

std::string ColumnFinder::joined(const Columns& columns, std::size_t row) const {
    std::string id;
    for (const std::size_t column : columns)
        id.append(column == columns[0] ? "" : "-").append(table_.cell(row, column));
    return id.size() < columns.size() ? "" : id;
}

Columns ColumnFinder::time_by_values() const {
    const auto first_that = [&](bool clock) -> Columns {
        for (std::size_t column = 0; column < folded_.size(); ++column)
            if (holds_times(column) && is_time_of_day(example(column)) == clock)
                return {column};
        return {};
    };
    Columns time = first_that(false);
    if (const Columns clock = first_that(true);
        !clock.empty() && (time.empty() || example(time[0]).find(':') == std::string_view::npos))
        time.push_back(clock[0]);
    // Times change from most rows to the next, as a date that merely describes each object does not.
    std::size_t changes = 0;
    for (std::size_t row = 1; row < table_.rows() && !time.empty(); ++row)
        changes += table_.cell(row, time.back()) != table_.cell(row - 1, time.back()) ? 1U : 0U;
    return 2 * changes > table_.rows() ? time : Columns{};
}

std::size_t ColumnFinder::distinct(const Columns& columns) const {
    const std::hash<std::string_view> hash;
    std::vector<std::size_t> seen; // Equal hashes stand for equal cells: this only guides a guess.
    for (std::size_t row = 0; row < table_.rows(); ++row) {
        std::size_t key = 0;
        for (const std::size_t column : columns)
            key = key * 31 + hash(table_.cell(row, column));
        if (seen.empty() || seen.back() != key)
            seen.push_back(key);
    }
    std::ranges::sort(seen);
    return static_cast<std::size_t>(std::ranges::unique(seen).begin() - seen.begin());
}

std::string ColumnFinder::describe(const Columns& columns, std::string_view if_none) const {
    Words names;
    for (const std::size_t column : columns)
        names.push_back(in_quotes(table_.columns()[column]));
    return names.empty() ? std::string(if_none)
                         : shortened(fmt::format("{}", fmt::join(names, " and ")), 120);
}

} // namespace convoy
