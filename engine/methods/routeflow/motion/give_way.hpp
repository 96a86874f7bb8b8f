#pragma once

#include "methods/routeflow/motion/motion.hpp"

namespace convoy::routeflow {

/// Seats keep riders apart at stops, but not on the way between two layouts. This has riders that would
/// overlap there give way to one another, gently and ahead of time. Their ends stay where they are.
/// A very large group gets fewer passes, as does any if the `objects` of all groups are very many.
void give_way(Motion& motion, std::span<const float> radii, std::size_t objects, const Progress& progress);

} // namespace convoy::routeflow
