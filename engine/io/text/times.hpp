#pragma once

#include <convoy/read.hpp>

#include <optional>
#include <string_view>

namespace convoy {

/// Whether `text` starts as a time of day does, with no date.
inline bool is_time_of_day(std::string_view text) {
    return text.find(':') <= 2;
}

/// R gives a spreadsheet's time of day the date on which the spreadsheet's count of days starts.
inline std::string_view without_day_zero(std::string_view text) {
    return text.starts_with("1899-12-3") && text.size() > 11 ? text.substr(11) : text;
}

/// Seconds since 1970 in UTC, of a month, a date, a date and a time, a time of day or a span. No zone means
/// UTC. `order` must not be from_data.
std::optional<double> parse_time(std::string_view text, DateOrder order);

} // namespace convoy
