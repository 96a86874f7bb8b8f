#pragma once

#include "core/ragged.hpp"
#include "core/vec.hpp"
#include "data/attribute.hpp"

#include <convoy/data.hpp>

#include <array>
#include <string>
#include <vector>

namespace convoy {

/// Throws an Error unless the graph can be animated.
void check(const Graph& graph);

} // namespace convoy
