#pragma once

#include "data/regions.hpp"
#include "io/text/read_options.hpp"
#include "io/text/source.hpp"

#include <filesystem>

namespace convoy {

/// Reads GeoJSON. Polygons are regions; points and lines that are marked as doors are doors. Throws Error.
FloorPlan read_floor_plan(const std::filesystem::path& file, const ReadOptions& options = {});

/// As read_floor_plan(), from text in memory.
FloorPlan parse_floor_plan(const Source& source, const NoteSink& note);

} // namespace convoy
