#pragma once

#include "methods/routeflow/node_grid.hpp"
#include "methods/routeflow/prepare.hpp"

namespace convoy::routeflow {

/// Where anything went: a map of the distance to the nearest track.
class Ground {
public:
    explicit Ground(const Prepared& prepared);

    /// Good to about a tenth, or 0.002, and at most 0.12. Well outside the extent, it is 0.
    [[nodiscard]] float distance_to_tracks(Vec2 place) const;

private:
    NodeGrid<std::uint8_t> distances_; ///< In tenths of a cell.
};

} // namespace convoy::routeflow
