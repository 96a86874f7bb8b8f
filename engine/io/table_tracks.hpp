#pragma once

#include <convoy/data/trajectories.hpp>
#include <convoy/io/read_options.hpp>
#include <convoy/io/table.hpp>

namespace convoy {

/// The tracks of a table with a row per fix, or a row per trip from an origin to a destination.
Trajectories tracks_from_table(const Table& table, const ReadOptions& options);

} // namespace convoy
