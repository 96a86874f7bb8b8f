#pragma once

#include "data/trajectories.hpp"
#include "io/table/table.hpp"

#include <convoy/read.hpp>

namespace convoy {

/// The tracks of a table with a row per fix, or a row per trip from an origin to a destination.
Trajectories tracks_from_table(const Table& table, const ReadOptions& options);

} // namespace convoy
