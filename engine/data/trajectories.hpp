#pragma once

#include "core/ragged.hpp"
#include "core/vec.hpp"
#include "data/attribute.hpp"

#include <convoy/data.hpp>

#include <string>
#include <vector>

namespace convoy {

/// The one of `zones` that holds at `time`; before all of them, the first. There must be one.
const ZoneSpan& zone_at(std::span<const ZoneSpan> zones, double time);

/// Keeps the objects with these ids, or all if there are none. Throws an Error at an id that there is not.
Trajectories keep_only(Trajectories data, const std::vector<std::string>& ids);

/// Throws an Error, naming the object, unless the data can be animated.
void check(const Trajectories& data);

} // namespace convoy
