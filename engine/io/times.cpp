#include <convoy/io/times.hpp>

#include <convoy/core/parallel.hpp>
#include <convoy/core/text.hpp>

#include <algorithm>
#include <array>
#include <chrono>
#include <cmath>

namespace convoy {
namespace {

bool is_digit(char c) {
    return c >= '0' && c <= '9';
}
bool is_letter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

struct Digits {
    int value = 0;
    std::size_t count = 0;
};

class Scanner {
public:
    explicit Scanner(std::string_view text) : rest_(text) {}

    [[nodiscard]] bool done() const { return rest_.empty(); }

    /// Takes one character if it is among `options`.
    bool take(std::string_view options) {
        const bool found =
            !done() && std::ranges::any_of(options, [&](char c) { return c == rest_.front(); });
        if (found)
            rest_.remove_prefix(1);
        return found;
    }
    void skip(std::string_view options) {
        while (take(options)) {
        }
    }
    Digits digits(std::size_t most) {
        Digits result;
        for (; result.count < most && !done() && is_digit(rest_.front()); rest_.remove_prefix(1))
            result = {result.value * 10 + (rest_.front() - '0'), result.count + 1};
        return result;
    }
    /// Takes a word if it is one of `names`, or the first three or more letters of one; returns which.
    template <std::size_t count>
    std::optional<int> word(const std::array<std::string_view, count>& names) {
        const auto length =
            static_cast<std::size_t>(std::ranges::find_if_not(rest_, is_letter) - rest_.begin());
        if (length == 0)
            return std::nullopt;
        const std::string found = lowered(rest_.substr(0, length));
        for (std::size_t i = 0; i < count; ++i) {
            if (length >= 3 ? names[i].starts_with(found) : names[i] == found) {
                rest_.remove_prefix(length);
                return static_cast<int>(i);
            }
        }
        return std::nullopt;
    }

private:
    std::string_view rest_;
};

constexpr std::array<std::string_view, 12> months{"january",   "february", "march",    "april",
                                                  "may",       "june",     "july",     "august",
                                                  "september", "october",  "november", "december"};
constexpr std::array<std::string_view, 7> weekdays{"monday", "tuesday",  "wednesday", "thursday",
                                                   "friday", "saturday", "sunday"};

std::optional<double> seconds_at(Digits year, int month, int day) {
    using namespace std::chrono;
    if (year.count == 2) // As strptime does.
        year.value += year.value < 69 ? 2000 : 1900;
    if ((year.count != 2 && year.count != 4) || month > 12 || day > 31)
        return std::nullopt;
    const year_month_day date = std::chrono::year(year.value) / month / day;
    if (!date.ok())
        return std::nullopt;
    return static_cast<double>(sys_days(date).time_since_epoch().count()) * 86400;
}

std::optional<double> scan_date(Scanner& in, DateOrder order) {
    constexpr std::string_view gaps = " -/.,";
    if (in.word(weekdays))
        in.skip(gaps);
    std::array<Digits, 3> parts{};
    std::size_t named = parts.size();
    bool dotted = false;
    for (std::size_t i = 0; i < parts.size(); ++i) {
        dotted = dotted || (i == 1 && in.take("."));
        in.skip(i > 0 ? gaps : "");
        if (const std::optional<int> month = in.word(months)) {
            named = i;
            parts[i] = {*month + 1, 1};
            continue;
        }
        parts[i] = in.digits(i == 0 ? 8 : 4);
        if (parts[i].count == 8) // ISO 8601's basic form.
            return seconds_at({parts[0].value / 10000, 4}, parts[0].value / 100 % 100, parts[0].value % 100);
        if (i == 1 && parts[0].count == 4 && in.done())
            return seconds_at(parts[0], parts[1].value, 1);
        in.word(std::array<std::string_view, 4>{"st", "nd", "rd", "th"});
    }
    if (parts[0].count == 4)
        return seconds_at(parts[0], parts[1].value, parts[2].value);
    if (named == 1 || (named != 0 && (dotted || order == DateOrder::day_first)))
        return seconds_at(parts[2], parts[1].value, parts[0].value);
    return seconds_at(parts[2], parts[0].value, parts[1].value);
}

std::optional<double> scan_clock(Scanner& in) {
    Digits hour = in.digits(2);
    in.take(":");
    const Digits minute = in.digits(2);
    in.take(":");
    double second = in.digits(2).value;
    if (in.take(".,")) {
        const Digits fraction = in.digits(9);
        second += fraction.value / std::pow(10.0, fraction.count);
        in.skip("0123456789");
    }
    in.skip(" \u202F");
    if (const std::optional<int> half = in.word(std::array<std::string_view, 2>{"am", "pm"})) {
        if (hour.value < 1 || hour.value > 12)
            return std::nullopt;
        hour.value = hour.value % 12 + 12 * *half;
    }
    if (hour.count == 0 || minute.count == 1 || hour.value > 24 || minute.value > 59 || second >= 61)
        return std::nullopt;

    in.skip(" ");
    in.word(std::array<std::string_view, 3>{"z", "utc", "gmt"});
    const int sign = in.take("+") ? 1 : in.take("-") ? -1 : 0;
    const int zone_hours = sign != 0 ? in.digits(2).value : 0;
    const int zone_minutes = sign != 0 && (in.take(":") || !in.done()) ? in.digits(2).value : 0;
    return (hour.value - sign * zone_hours) * 3600 + (minute.value - sign * zone_minutes) * 60 + second;
}

} // namespace

std::optional<double> parse_time(std::string_view text, DateOrder order) {
    Scanner in(text);
    const bool clock_only = text.find(':') <= 2;
    const std::optional<double> date = clock_only ? 0.0 : scan_date(in, order);
    if (!date || in.done())
        return date;
    in.skip(" ,Tt_");
    const std::optional<double> clock = scan_clock(in);
    return clock && in.done() ? std::optional(*date + *clock) : std::nullopt;
}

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

std::vector<double> read_times(const Table& table, const NumberReader& numbers, std::size_t column,
                               DateOrder order) {
    if (const std::vector<double>* plain = numbers.try_read(column))
        return *plain;

    const auto read_until_fault = [&](DateOrder assumed) {
        constexpr std::size_t chunk = 8192;
        constexpr double fault = std::numeric_limits<double>::infinity();
        std::vector<double> times(table.rows());
        parallel_for(table.rows() / chunk + 1, 1, [&](std::size_t part) {
            for (std::size_t row = part * chunk; row < std::min((part + 1) * chunk, table.rows()); ++row) {
                const std::string_view cell = table.cell(row, column);
                times[row] = is_missing(cell) ? std::nan("") : parse_time(cell, assumed).value_or(fault);
            }
        });
        times.erase(std::ranges::find(times, fault), times.end());
        return times;
    };
    bool year_first = true; // Then day and month cannot be mistaken.
    for (std::size_t row = 0; row < table.rows() && year_first; ++row)
        year_first = std::ranges::all_of(table.cell(row, column).substr(0, 4), is_digit);
    std::vector<double> times =
        read_until_fault(order == DateOrder::from_data ? DateOrder::day_first : order);
    if (order == DateOrder::from_data && !year_first) {
        std::vector<double> swapped = read_until_fault(DateOrder::month_first);
        for (std::size_t row = 0; row < times.size() && times.size() + swapped.size() == 2 * table.rows();
             ++row)
            if (times[row] != swapped[row] && !std::isnan(times[row]))
                throw table.error_at(row, column,
                                     "could be day-first or month-first, and no other date in the "
                                     "column settles it; pass --dates day-first or --dates month-first");
        if (swapped.size() > times.size())
            times = std::move(swapped);
    }
    if (times.size() == table.rows())
        return times;
    if (parse_number(table.cell(times.size(), column), '.') &&
        std::ranges::all_of(times, [](double t) { return std::isnan(t); }))
        return numbers.read(column); // A column of numbers, so this names the cell that is not one.
    throw table.error_at(times.size(), column,
                         "is not a time that Convoy reads; write it as 2024-05-31T14:30:00Z, "
                         "or pass --time none to keep the file's order");
}

} // namespace convoy
