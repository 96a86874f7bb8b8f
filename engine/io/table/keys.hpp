#pragma once

#include "io/table/column_finder.hpp"
#include "io/table/columns.hpp"

// The columns by which one table names the rows of another: an edge its nodes, a flow its places.
namespace convoy {

/// The two columns with names such as Source and Target; or none.
Columns named_edge_ends(const ColumnFinder& finder);

/// The two columns that `options` names, or that are named for an edge's ends. Otherwise, of the first few
/// columns that do not number the rows, the two that share most values, or the first two.
Columns find_edge_ends(const ColumnFinder& finder, const ReadOptions& options);

/// The column that has most of `names` just once; among equals, one that is called id or the like. None if no
/// column has any.
std::optional<std::size_t> find_key(const ColumnFinder& finder, const Numbering& names);

} // namespace convoy
