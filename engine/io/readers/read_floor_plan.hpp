#pragma once

#include "data/regions.hpp"
#include "io/text/source.hpp"

#include <convoy/read.hpp>

#include <filesystem>

namespace convoy {

/// As read_floor_plan(), from text in memory.
FloorPlan parse_floor_plan(const Source& source, const NoteSink& note);

} // namespace convoy
