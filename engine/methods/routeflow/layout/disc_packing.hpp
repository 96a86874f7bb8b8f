#pragma once

#include "core/vec.hpp"

#include <span>
#include <vector>

// Section 4.2: circle packing with rigid bodies.
namespace convoy::routeflow {

struct Disc {
    Vec2 centre;
    float radius;
};

/// Discs that keep their places relative to one another.
struct Party {
    std::vector<Disc> discs;
    Vec2 exit; ///< The unit vector towards the side that it belongs on.
};

/// Moves discs so that their centre of area is the origin.
void recentre(std::span<Disc> discs);

/// Packs the parties against the first, each on its own side. They must be centred, and end up centred as a
/// whole, with no two discs overlapping.
void dock(std::span<Party> parties);

/// Closes the gaps in a centred layout, if it has many. Neighbours stay neighbours.
void close_ranks(std::span<Disc> discs);

} // namespace convoy::routeflow
