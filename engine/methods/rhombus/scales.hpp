#pragma once

#include "methods/rhombus/selection.hpp"

namespace convoy::rhombus {

/// Gives each step of a selection its projection, and notes any log scale that was not asked for. Its
/// sightings must be observations, with no gap bridged yet. Throws an Error at a value that its scale cannot
/// show.
void choose_scales(Selection& selection, const PointFrames& data, const RhombusParams& params);

/// Whether the axis of this title shows dates, as seconds since 1970.
bool holds_dates(const PointFrames& data, const std::string& title);

} // namespace convoy::rhombus
