#pragma once

#include "core/progress.hpp"

#include <iosfwd>
#include <string>
#include <vector>

namespace convoy {

struct Console {
    std::ostream& out;
    std::ostream& err;
    bool interactive = false; ///< `err` is a terminal, so a line on it can be rewritten.
};

/// The whole `convoy` program. Returns its exit status: 0, 1 for bad input or a failed write, 2 for a wrong
/// call, or 130 once `progress` is cancelled.
int run(std::vector<std::string> arguments, const Console& console, Progress& progress);

} // namespace convoy
