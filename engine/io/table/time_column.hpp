#pragma once

#include "io/table/numbers.hpp"

#include <vector>

namespace convoy {

/// Makes times that read_times() gave into seconds, and returns whether they count from 1970. Plain numbers
/// do if they would be seconds, or milli-, micro- or nanoseconds, since then, from 1973 on.
bool make_seconds(std::vector<double>& times, bool plain_numbers);

/// A column of plain numbers as they are, or of dates as parse_time() gives them; NaN for missing cells.
/// Several `parts` are joined: a date, or a year, a month and a day; and then a time of day, or an hour, a
/// minute and a second. Throws an Error at a cell that is no time, or if day and month cannot be told apart.
std::vector<double> read_times(const Table& table, const NumberReader& numbers,
                               const std::vector<std::size_t>& parts, DateOrder order);

} // namespace convoy
