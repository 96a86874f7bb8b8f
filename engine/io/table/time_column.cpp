#include "io/table/time_column.hpp"

#include "core/parallel.hpp"
#include "core/text.hpp"
#include "data/attribute.hpp"
#include "io/text/times.hpp"
#include "platform/large_pages.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace convoy {
namespace {

/// Spreadsheets count days from the end of 1899. Only a column's name tells such days from other numbers.
/// Before a time of day, a column called day counts them from its own start.
std::optional<std::vector<double>> counted_days(const std::string& name, std::vector<double> days,
                                                bool with_clock) {
    const bool own_count = with_clock && folded_name(name) == "day";
    const double days_to_1970 = own_count ? 0 : 25569;
    if (!own_count && (folded_name(name).find("date") == std::string::npos ||
                       std::ranges::any_of(days, [](double day) { return day < 20000 || day > 80000; })))
        return std::nullopt;
    for (double& day : days)
        day = std::round((day - days_to_1970) * 86400e3) / 1e3;
    return days;
}

/// Numbers that are all of the form 20240531, or that with hours, minutes and perhaps seconds.
bool are_compact_dates(const Table& table, std::size_t column) {
    for (std::size_t row = 0; row < table.rows(); ++row) {
        const std::string_view cell = table.cell(row, column);
        const bool fits = (cell.size() == 8 || cell.size() == 12 || cell.size() == 14) &&
                          (cell.starts_with("19") || cell.starts_with("20")) &&
                          cell.find_first_not_of("0123456789") == std::string_view::npos &&
                          parse_time(cell, DateOrder::day_first);
        if (!fits && !is_missing(cell))
            return false;
    }
    return true;
}

/// The text of each row's time, whose parts may lie in several columns.
class TimeTexts {
public:
    TimeTexts(const Table& table, const NumberReader& numbers, const std::vector<std::size_t>& parts)
        : table_(table), first_(parts[0]) {
        if (parts.size() == 1)
            return;
        const std::vector<double>* years = numbers.try_read(first_);
        const bool split_date =
            years && std::ranges::none_of(*years, [](double year) { return year > 9999; });
        for (std::size_t row = 0; row < table.rows(); ++row)
            joined_.push_back(join(row, parts, split_date ? 3 : 1));
    }

    std::string_view operator[](std::size_t row) const {
        return joined_.empty() ? table_.cell(row, first_) : joined_[row];
    }

    [[nodiscard]] Error error_at(std::size_t row, std::string_view cause) const {
        return joined_.empty()
                   ? table_.error_at(row, first_, cause)
                   : Error{fmt::format("{}: {} {}", table_.place(row), in_quotes(joined_[row]), cause)};
    }

private:
    [[nodiscard]] std::string join(std::size_t row, const std::vector<std::size_t>& parts,
                                   std::size_t date_parts) const {
        std::string_view date = table_.cell(row, first_);
        for (const std::string_view midnight : {" 00:00:00", "T00:00:00Z", "T00:00:00"})
            date.remove_suffix(date.ends_with(midnight) ? midnight.size() : 0);
        std::string text(date);
        for (std::size_t i = 1; i < parts.size(); ++i) {
            const std::string_view cell = without_day_zero(table_.cell(row, parts[i]));
            if (is_missing(cell) || is_missing(table_.cell(row, first_)))
                return "";
            text += fmt::format("{}{:0>2}", i < date_parts ? '-' : i == date_parts ? ' ' : ':', cell);
        }
        return text;
    }

    const Table& table_;
    std::size_t first_;
    std::vector<std::string> joined_;
};

} // namespace

bool make_seconds(std::vector<double>& times, bool plain_numbers) {
    const auto all_within = [&](double low, double high) {
        return std::ranges::none_of(times, [&](double time) { return time < low || time >= high; });
    };
    double unit = 1;
    while (plain_numbers && unit <= 1e9 && !all_within(1e8 * unit, 1e11 * unit))
        unit *= 1000;
    if (unit > 1e9)
        return false;
    for (double& time : times)
        time /= unit;
    return true;
}

std::vector<double> read_times(const Table& table, const NumberReader& numbers,
                               const std::vector<std::size_t>& parts, DateOrder order) {
    const std::size_t column = parts[0];
    const std::vector<double>* plain = numbers.try_read(column);
    if (auto dates = plain && (parts.size() == 1 || (parts.size() == 2 && !numbers.try_read(parts[1])))
                         ? counted_days(table.columns()[column], *plain, parts.size() == 2)
                         : std::nullopt) {
        if (parts.size() == 2)
            std::ranges::transform(*dates, read_times(table, numbers, {parts[1]}, order), dates->begin(),
                                   std::plus());
        return *dates;
    }
    if (plain && parts.size() == 1 && !are_compact_dates(table, column))
        return *plain;

    const TimeTexts texts(table, numbers, parts);
    const auto read_until_fault = [&](DateOrder assumed) {
        constexpr std::size_t chunk = 8192;
        constexpr double fault = std::numeric_limits<double>::infinity();
        std::vector<double> times;
        reserve_large(times, table.rows());
        times.resize(table.rows());
        parallel_for(table.rows() / chunk + 1, 1, [&](std::size_t part) {
            for (std::size_t row = part * chunk; row < std::min((part + 1) * chunk, table.rows()); ++row) {
                const std::string_view cell = texts[row];
                times[row] = is_missing(cell) ? std::nan("") : parse_time(cell, assumed).value_or(fault);
            }
        });
        times.erase(std::ranges::find(times, fault), times.end());
        return times;
    };
    bool year_first = true; // Then day and month cannot be mistaken.
    for (std::size_t row = 0; row < table.rows() && year_first; ++row)
        year_first = texts[row].substr(0, 4).find_first_not_of("0123456789") == std::string_view::npos;
    std::vector<double> times =
        read_until_fault(order == DateOrder::from_data ? DateOrder::day_first : order);
    if (order == DateOrder::from_data && !year_first) {
        std::vector<double> swapped = read_until_fault(DateOrder::month_first);
        for (std::size_t row = 0; row < times.size() && times.size() + swapped.size() == 2 * table.rows();
             ++row)
            if (times[row] != swapped[row] && !std::isnan(times[row]))
                throw texts.error_at(row, "could be day-first or month-first, and no other date in the "
                                          "column settles it; pass ⟦dates day-first⟧ or ⟦dates month-first⟧");
        if (swapped.size() > times.size())
            times = std::move(swapped);
    }
    if (times.size() == table.rows())
        return times;
    if (parts.size() == 1 && parse_number(texts[times.size()], '.') &&
        std::ranges::all_of(times, [](double t) { return std::isnan(t); }))
        return numbers.read(column); // A column of numbers, so this names the cell that is not one.
    throw texts.error_at(times.size(), "is not a time that Convoy reads; write it as 2024-05-31T14:30:00Z, "
                                       "or pass ⟦time none⟧ to keep the file's order");
}

} // namespace convoy
