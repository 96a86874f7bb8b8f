#pragma once

#include "io/readers/tracks/positions.hpp"

// Rows that have a position, but mean that there was none.
namespace convoy {

/// Takes the rows out that a column such as `visible`, `valid` or `outlier` marks as false, and notes them.
/// A column that a condition of `options.where` names is left to that.
void drop_marked_rows(const ColumnFinder& finder, const ReadOptions& options, RowSet& rows);

/// The rows at exactly 0, 0 that their tracks do not lead to. `rows_of` has each object's rows in order.
std::vector<Index> false_zeros(const Positions& positions, const Ragged<Index>& rows_of);

} // namespace convoy
