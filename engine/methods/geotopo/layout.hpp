#pragma once

#include "core/progress.hpp"
#include "methods/geotopo/network.hpp"
#include "methods/geotopo/params.hpp"

namespace convoy::geotopo {

struct Placement {
    bool detailed = false; ///< Shown as it is on the map, and not as a node.
    Vec2 centre{0};        ///< Where its anchor is drawn.
    float core = 0;        ///< The radius inside its arcs,
    float rim = 0;         ///< and outside them.
};

/// The form, place and size of each node.
struct Layout {
    std::vector<Placement> nodes;
    bool banded = false;
    float gap = 0;     ///< From one lane, or one arc, to the next.
    Index busiest = 1; ///< The most traversals of an edge in one direction.
    /// For each edge, how far it lies to the right of the line from its first node to its second. Edges
    /// between the same two nodes lie side by side.
    std::vector<float> edge_shifts{};

    /// To the right, as one sets off from one side of the edge.
    [[nodiscard]] float shift_of(std::size_t edge, std::size_t from_side) const {
        return from_side == 0 ? edge_shifts[edge] : -edge_shifts[edge];
    }

    [[nodiscard]] float ring_radius(const Stay& stay) const;
    /// How far to the right of its edge the traversal that ends a stay runs.
    [[nodiscard]] float lane_offset(const Network& network, const Stay& stay) const;
    [[nodiscard]] float band_width(Index traversals) const;
    [[nodiscard]] float band_offset(Index traversals) const { return gap / 4 + band_width(traversals) / 2; }
};

/// Detailed nodes stay where they are. The others move as little as keeps their arcs and lanes clear of each
/// other and of the detailed ones.
Layout lay_out(const Site& site, const Network& network, const std::vector<bool>& detailed, LaneMode mode,
               const Progress& progress);

} // namespace convoy::geotopo
