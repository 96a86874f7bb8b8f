#pragma once

#include "core/ragged.hpp"

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace convoy {

/// A record from the start of delimited text.
struct HeadRow {
    Index line;
    bool comment;
    std::vector<std::string_view> cells;
};

struct Header {
    std::vector<std::string> names; ///< None if the table has no header.
    std::size_t width = 0;
    Index line = 0;           ///< Of the names.
    Index last_line = 0;      ///< The rows under it are data.
    std::size_t rows = 0;     ///< How many it takes.
    bool over_values = false; ///< There are numbers or times under it, so it is surely a header.
};

/// Tells a header from data by the kinds of their cells. It may be in a comment, take several rows, or lack
/// a name for the column of row names, as R writes it. The table starts at `rows[first]`.
Header find_header(std::span<const HeadRow> rows, std::size_t first);

} // namespace convoy
