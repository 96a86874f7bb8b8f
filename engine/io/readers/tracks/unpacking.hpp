#pragma once

#include "io/readers/tracks/table_tracks.hpp"
#include "io/table/column_finder.hpp"

#include <optional>

namespace convoy {

/// A table with a row per fix, and how to read it.
struct Unpacked {
    Table table;
    ReadOptions options;
    TrackHints hints;
};

/// For a table whose cells hold geometries or lists of fixes, or that has a pair of columns for each object.
/// None for any other.
std::optional<Unpacked> unpack_fixes(const ColumnFinder& finder, const ReadOptions& options);

} // namespace convoy
