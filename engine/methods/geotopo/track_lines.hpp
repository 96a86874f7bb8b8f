#pragma once

#include "methods/geotopo/layout.hpp"

// Sections 3 and 4: the line that each track takes through a layout.
namespace convoy::geotopo {

/// Each has a row for each stay. A stay's line ends where its lane starts, and that where the next stay's
/// does.
struct TrackLines {
    /// In a detailed region, the track itself, with a point for each fix. Otherwise an arc,
    /// counter-clockwise.
    Ragged<Vec2> stays;
    /// The traversal that follows, on the right of its edge; empty after a person's last stay.
    Ragged<Vec2> lanes;
};

/// From the middle of a node, or for a detailed one from where its edge is crossed, to the same at the edge's
/// other end.
std::array<Vec2, 2> axis_of(const Network& network, const Layout& layout, const Edge& edge,
                            std::size_t from_side);

TrackLines trace_track_lines(std::span<const Walk> walks, const Network& network, const Layout& layout);

} // namespace convoy::geotopo
