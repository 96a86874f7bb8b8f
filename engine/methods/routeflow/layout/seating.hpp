#pragma once

#include "methods/routeflow/bundling/paths.hpp"

// Figure 3 (c): object layout generation.
namespace convoy::routeflow {

/// A rider's part in a layout.
struct Ticket {
    /// The first and the last of its control points at which it keeps time with the scan line. Before and
    /// after, it is on its way to its seat or from it. If there are none, they are its ends.
    Index boards = 0;
    Index alights = 0;
    float lag = 0; ///< How long after the scan line it passes.
};

/// Where a group's riders sit.
struct Seating {
    Ragged<Vec2> offsets; ///< From each control point of the routes; none at their ends.
    std::vector<Ticket> tickets;
};

/// Round packs, as in section 4.2. `radii` are the riders'.
Seating seat_in_packs(const Paths& paths, const Ragged<Vec2>& routes, std::span<const float> radii,
                      const Progress& progress);

} // namespace convoy::routeflow
