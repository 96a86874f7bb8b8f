#pragma once

#include <convoy/io/read_options.hpp>

#include <optional>
#include <string_view>

namespace convoy {

/// Whether `text` starts as a time of day does, with no date.
inline bool is_time_of_day(std::string_view text) {
    return text.find(':') <= 2;
}

/// Seconds since 1970 in UTC, of a date, a date and a time, or a time of day. No zone means UTC.
/// `order` must not be from_data.
std::optional<double> parse_time(std::string_view text, DateOrder order);

} // namespace convoy
