#pragma once

#include "data/point_frames.hpp"
#include "io/table/table.hpp"

#include <convoy/read.hpp>

#include <filesystem>

namespace convoy {

/// As read_point_frames(), from text in memory.
PointFrames parse_point_frames(Source source, const ReadOptions& options);

/// Several files are joined by object and time.
PointFrames join_point_frames(std::vector<Source> sources, const ReadOptions& options);

/// From tables that have been split already.
PointFrames point_frames_from_tables(std::vector<Table> tables, ReadOptions options);

} // namespace convoy
