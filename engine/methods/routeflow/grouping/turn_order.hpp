#pragma once

#include "methods/routeflow/prepare.hpp"

namespace convoy::routeflow {

/// The groups in the order in which their tracks pass over the fewest objects at rest. Those of a later group
/// wait at their starts, and those of an earlier one lie at their ends. Where it makes little difference,
/// they go from left to right. Takes time in proportion to two to the power of the number of groups.
Ragged<Index> in_turn_order(const Prepared& prepared, const Ragged<Index>& groups);

} // namespace convoy::routeflow
