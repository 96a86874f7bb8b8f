#pragma once

#include "data/trajectories.hpp"
#include "io/table/table.hpp"

#include <convoy/read.hpp>

namespace convoy {

/// What the reader of another format knows of the table of fixes that it has made.
struct TrackHints {
    std::vector<Index> part_starts{}; ///< The rows at which a line starts anew, in order.
    bool whole_trips = false;         ///< Any times are those at which whole lines start and end.
};

/// The tracks of a table of any shape.
Trajectories tracks_from_table(const Table& table, const ReadOptions& options);

/// The tracks of a table with a row per fix, or a row per trip from an origin to a destination.
Trajectories tracks_from_fixes(const Table& table, const ReadOptions& options, const TrackHints& hints = {});

/// For GeoJSON and WKT: what the user says, or else degrees, unless the positions or EPSG's code of their
/// reference system rule that out. That is noted.
Coordinates settled_coordinates(const std::string& source, const DBox& extent, int reference_system,
                                const ReadOptions& options);

} // namespace convoy
