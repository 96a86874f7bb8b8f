#pragma once

#include "core/ragged.hpp"

#include <string_view>

namespace convoy {

struct Dialect {
    char delimiter = ',';
    Index header_line = 0; ///< 0 if no line will do as a header.
    double share = 0;      ///< Of the sampled records, those that fit the header.
};

/// The delimiter and the header of delimited text, judged by its start.
Dialect find_dialect(std::string_view text);

} // namespace convoy
