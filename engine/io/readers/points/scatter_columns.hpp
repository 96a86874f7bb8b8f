#pragma once

#include "io/table/column_finder.hpp"
#include "io/table/numbers.hpp"

#include <convoy/read.hpp>

namespace convoy {

/// Which columns of a table describe a scatter plot over time.
struct ScatterColumns {
    Columns x;    ///< One in a long table; one for each time step in a wide one.
    Columns y;    ///< As many as x.
    Columns id;   ///< None if rows are objects.
    Columns time; ///< None in a wide table, or if there is one time step.
    Words steps;  ///< The names of a wide table's time steps.
    std::string x_title;
    std::string y_title;
    std::vector<std::array<std::string, 2>> views; ///< As in PointFrames.
};

/// Takes the columns that `options` names, guesses the others, and notes the choice.
ScatterColumns choose_scatter_columns(const Table& table, const NumberReader& numbers,
                                      const ReadOptions& options);

} // namespace convoy
