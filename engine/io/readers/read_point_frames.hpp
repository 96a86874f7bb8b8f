#pragma once

#include "data/point_frames.hpp"
#include "io/text/read_options.hpp"
#include "io/text/source.hpp"

#include <filesystem>

namespace convoy {

/// Reads a long table (id, time, x, y) or a wide one (x0, y0, x1, y1, ...), as delimited text or as JSON
/// records. Throws Error.
PointFrames read_point_frames(const std::filesystem::path& file, const ReadOptions& options = {});

/// As read_point_frames(), from text in memory.
PointFrames parse_point_frames(Source source, const ReadOptions& options);

} // namespace convoy
