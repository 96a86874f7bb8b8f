#pragma once

#include "data/point_frames.hpp"
#include "io/text/source.hpp"

#include <convoy/read.hpp>

#include <filesystem>

namespace convoy {

/// As read_point_frames(), from text in memory.
PointFrames parse_point_frames(Source source, const ReadOptions& options);

} // namespace convoy
