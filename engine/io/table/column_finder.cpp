#include "io/table/column_finder.hpp"

#include "core/text.hpp"
#include "data/attribute.hpp"
#include "io/table/numbers.hpp"
#include "io/text/times.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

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
        const auto digits = [&](std::size_t column) {
            return example(column).find_first_not_of("0123456789") == std::string_view::npos
                       ? example(column).size()
                       : 0;
        };
        const bool compact =
            date.size() == 1 && digits(date[0]) == 8 && (digits(time[0]) == 4 || digits(time[0]) == 6);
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

Columns ColumnFinder::time_by_values() const {
    const auto first_that = [&](bool clock) -> Columns {
        for (std::size_t column = 0; column < folded_.size(); ++column)
            if (const std::string_view text = example(column);
                text.size() >= (clock ? 4 : 8) && is_time_of_day(text) == clock && !parse_number(text, '.') &&
                !parse_number(text, ',') &&
                (parse_time(text, DateOrder::day_first) || parse_time(text, DateOrder::month_first)))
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
