#pragma once

#include "io/table/numbers.hpp"

#include <vector>

namespace convoy {

struct Times {
    std::vector<double> values;    ///< For each row; NaN if it has none.
    bool dated = false;            ///< They are seconds since 1970, in UTC. Otherwise they are plain numbers.
    std::vector<ZoneSpan> zones{}; ///< The user's, or else those that the cells name.
};

/// Numbers are dated if they would be seconds, or milli-, micro- or nanoseconds, since 1970, from 1973 on.
Times times_from_numbers(std::vector<double> numbers);

/// Reads dates, or else numbers. Several `parts` are joined: a date, or a year, a month and a day;
/// and then a time of day, or an hour, a minute and a second.
///
/// A few cells that are no times count as missing, and are noted. Throws an Error if more of the `used` rows
/// are, or if day and month or two zones of one name cannot be told apart.
Times read_times(const Table& table, const NumberReader& numbers, const std::vector<std::size_t>& parts,
                 const ReadOptions& options, const RowSet& used = {});

/// How many digits a column's times of day have with their leading zeros, if they are written as 6, 630 or
/// 63000: 2, 4 or 6. Otherwise 0.
std::size_t clock_digits(const Table& table, std::size_t column);

} // namespace convoy
