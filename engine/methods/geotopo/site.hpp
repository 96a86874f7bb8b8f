#pragma once

#include "data/projection.hpp"
#include "data/trajectories.hpp"
#include "methods/geotopo/region_index.hpp"

namespace convoy::geotopo {

/// A region's polygons in the scene: each an outer ring, counter-clockwise, and then its holes.
using Outline = std::vector<Ragged<Vec2>>;

/// The regions, made ready for the tracks that go over them. Numbers are the floor plan's.
struct Site {
    Projection projection;
    Regions regions; ///< In the input's coordinates, with longitudes unwrapped as the projection has them.
    RegionIndex index;
    std::vector<Outline> outlines;
    Polyline doors;
};

/// Throws Error if the floor plan and the tracks cannot be in the same coordinates.
Site survey(const Trajectories& data, const FloorPlan& plan, const std::optional<DBox>& bounds);

/// Empty for an outline of no polygons.
Box extent_of(const Outline& outline);

/// The nearest point of any ring, and whether `place` is inside.
std::pair<Vec2, bool> nearest_border(const Outline& outline, Vec2 place);

} // namespace convoy::geotopo
