#include <convoy/io/column_finder.hpp>

#include <convoy/core/text.hpp>
#include <convoy/data/attribute.hpp>
#include <convoy/io/numbers.hpp>
#include <convoy/io/times.hpp>

#include <fmt/format.h>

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

Columns ColumnFinder::named(const std::string& wanted, std::string_view flag) const {
    Columns columns;
    for (const std::string& name :
         std::ranges::count(table_.columns(), wanted) > 0 ? Words{wanted} : split_list(wanted))
        columns.push_back(find_name(table_.columns(), name, table_.name(), flag));
    if (columns.empty())
        throw UsageError(fmt::format("{} names no column", flag));
    return columns;
}

Columns ColumnFinder::first_of(const Words& names) const {
    for (const std::string& name : names)
        if (const auto found = std::ranges::find(folded_, name); found != folded_.end())
            return {static_cast<std::size_t>(found - folded_.begin())};
    return {};
}

Columns ColumnFinder::time(const std::string& wanted) const {
    if (!wanted.empty())
        return wanted == "none" ? Columns{} : named(wanted, "--time");
    const auto called = [&](const Words& names) {
        return first_of(product(product({"", "utc", "local", "gps", "gmt"}, names),
                                {"", "utc", "gmt", "local", "s", "ms", "sec"}));
    };
    const auto example = [&](std::size_t column) {
        std::size_t row = 0;
        while (row + 1 < table_.rows() && is_missing(table_.cell(row, column)))
            ++row;
        return table_.rows() > 0 ? table_.cell(row, column) : "";
    };
    Columns date = called({"date"});
    for (const char* part : {"year", "month", "day"}) {
        const Columns found = called({part});
        if (found.empty() || !called({"date"}).empty())
            break;
        date.push_back(found[0]);
    }
    const bool whole_date = date.size() == 3 || (!called({"date"}).empty() &&
                                                 example(date[0]).find(':') == std::string_view::npos);

    Columns time = called({"timestamp", "datetime", "time", "basedatetime", "isotime", "t", "ts"});
    if (!time.empty() && !(whole_date && is_time_of_day(example(time[0]))))
        return time;
    if (!time.empty())
        date.push_back(time[0]);
    for (const Words& part : {Words{"hour", "hr"}, Words{"minute"}, Words{"second"}}) {
        const Columns found = called(part);
        if (found.empty() || !whole_date || !time.empty())
            break;
        date.push_back(found[0]);
    }
    if (date.size() > 1 || !called({"date"}).empty())
        return date;
    return called({"epoch", "frame", "step", "timestep", "seq", "sequence", "year", "period", "quarter",
                   "month", "week", "day"});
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
