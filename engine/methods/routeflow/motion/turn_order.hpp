#pragma once

#include "methods/routeflow/motion/motion.hpp"

namespace convoy::routeflow {

/// The order of groups in which riders pass over the fewest objects at rest. Those of a later group wait at
/// their starts, and those of an earlier one lie at their ends. Where it makes no difference, the given order
/// stands. Takes time in proportion to two to the power of the number of groups.
std::vector<Index> order_turns(std::span<const Motion> motions);

} // namespace convoy::routeflow
