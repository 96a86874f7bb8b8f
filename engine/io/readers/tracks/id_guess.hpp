#pragma once

#include "io/readers/tracks/positions.hpp"

namespace convoy {

struct IdGuess {
    Columns columns; ///< None if all rows are one track, or each is a trip.
    Columns rival{}; ///< Another column that would do about as well.
};

/// The columns that are named as an id is and are mostly filled, the likeliest first.
Columns named_ids(const ColumnFinder& finder);

/// For a row per fix. A column's name makes it a candidate, and so does being text; the values decide. An id
/// changes where the movement breaks, and a column such as a heading or a provider changes where it goes on.
/// `times` is empty or has one for each row. `taken` are the columns that have other parts.
IdGuess guess_track_id(const ColumnFinder& finder, const Positions& positions, std::span<const double> times,
                       const Columns& taken);

/// For a row per trip: columns, other than those `taken`, that tell every row from every other.
IdGuess guess_trip_id(const ColumnFinder& finder, const Columns& taken);

} // namespace convoy
