#pragma once

#include <convoy/io/numbers.hpp>

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

namespace convoy {

/// How to read a date such as 01/02/2024.
enum class DateOrder : std::uint8_t { from_data, day_first, month_first };

/// Seconds since 1970 in UTC, of a date, a date and a time, or a time of day. No zone means UTC.
/// `order` must not be from_data.
std::optional<double> parse_time(std::string_view text, DateOrder order);

/// Makes times that read_times() gave into seconds, and returns whether they count from 1970. Plain numbers
/// do if they would be seconds, or milli-, micro- or nanoseconds, since then, from 1973 on.
bool make_seconds(std::vector<double>& times, bool plain_numbers);

/// A column of plain numbers as they are, or of dates as parse_time() gives them; NaN for missing cells.
/// Throws an Error at a cell that is neither, or if day and month cannot be told apart.
std::vector<double> read_times(const Table& table, const NumberReader& numbers, std::size_t column,
                               DateOrder order);

} // namespace convoy
