#pragma once

#include "methods/routeflow/layout/seating.hpp"

// The layout for crowds, which as round packs would cover the routes and stand far off them.
namespace convoy::routeflow {

/// How a group would be seated in rows. It depends on the tracks alone, and not on the forces.
struct Rows {
    std::size_t count = 1;
    float interval = 0;  ///< The time from one row to the next.
    bool needed = false; ///< Round packs would be too large.

    /// From the first row to the last.
    [[nodiscard]] float duration() const { return interval * static_cast<float>(count - 1); }
};

/// So many that the busiest bundle is at most about 0.09 extents wide. `radii` are the riders'.
Rows plan_rows(const Paths& paths, std::span<const float> radii);

/// The rows set off one after another, half of them before the scan line, so a crowd flows along its route
/// like a river. Riders of one row who would touch move aside, and keep their order from left to right.
Seating seat_in_lanes(const Paths& paths, const Ragged<Vec2>& routes, std::span<const float> radii,
                      const Rows& rows, const Progress& progress);

} // namespace convoy::routeflow
