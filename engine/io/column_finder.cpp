#include <convoy/io/column_finder.hpp>

#include <convoy/core/text.hpp>
#include <convoy/data/attribute.hpp>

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
        return wanted == "none" ? Columns{}
                                : Columns{find_name(table_.columns(), wanted, table_.name(), "--time")};
    return first_of(
        product({"timestamp", "datetime", "time",    "basedatetime", "isotime",  "t",   "ts",
                 "date",      "epoch",    "frame",   "step",         "timestep", "seq", "sequence",
                 "year",      "period",   "quarter", "month",        "week",     "day"},
                {"", "utc", "s", "ms", "sec"}));
}

std::size_t ColumnFinder::distinct(const Columns& columns) const {
    const std::hash<std::string_view> hash;
    std::vector<std::size_t> seen; // Equal hashes stand for equal cells: this only guides a guess.
    for (std::size_t row = 0; row < table_.rows(); ++row) {
        const std::size_t key = hash(table_.cell(row, columns.front())) * 31 +
                                (columns.size() > 1 ? hash(table_.cell(row, columns.back())) : 0);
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
