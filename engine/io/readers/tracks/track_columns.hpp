#pragma once

#include "io/table/column_finder.hpp"

#include <convoy/read.hpp>

#include <optional>

namespace convoy {

/// Which columns of a table hold positions.
struct PositionColumns {
    Columns x; ///< One for a row per fix; origin and destination for a row per trip.
    Columns y; ///< As many as x.
    Coordinates coordinates = Coordinates::plane; ///< from_data: degrees, if the values can be.

    [[nodiscard]] bool row_per_trip() const { return x.size() == 2; }
};

/// Each as read_times() takes them.
struct TimeColumns {
    Columns start; ///< Of each fix, or of a whole trip. None keeps the order of the file.
    Columns end{}; ///< Of a whole trip.
};

/// The words for the two ends of a trip, folded.
const WordPairs& trip_ends();

/// Takes the columns that `options` names, and guesses the others; none if that fails.
std::optional<PositionColumns> find_position_columns(const ColumnFinder& finder, const ReadOptions& options);

/// As find_position_columns(), but throws an Error that says what to pass.
PositionColumns require_position_columns(const ColumnFinder& finder, const ReadOptions& options);

/// The columns `wanted`, or a guess.
TimeColumns find_time_columns(const ColumnFinder& finder, const std::string& wanted, bool whole_trips);

} // namespace convoy
