#pragma once

#include "core/ragged.hpp"
#include "core/vec.hpp"
#include "data/attribute.hpp"

#include <convoy/data.hpp>

#include <string>
#include <vector>

namespace convoy {

/// Throws an Error, naming the object, unless the data can be animated.
void check(const PointFrames& data);

} // namespace convoy
