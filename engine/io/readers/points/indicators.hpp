#pragma once

#include "io/table/table.hpp"

#include <convoy/read.hpp>

namespace convoy {

/// Statistics come with a column for each year, a row for each indicator, or a file for each. This makes one
/// table of those, with a row for each object and time, and a column for each indicator, and sets `options`
/// to read it. A lone table of any other shape is returned as it is. It applies the conditions of
/// `options.where` that name the files' own columns, and adds the rows that fail them to `filtered`.
Table with_a_column_per_indicator(std::vector<Table> tables, ReadOptions& options, std::size_t& filtered);

} // namespace convoy
