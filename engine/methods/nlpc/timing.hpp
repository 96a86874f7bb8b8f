#pragma once

#include "core/ragged.hpp"
#include "methods/nlpc/transformation.hpp"

// Section 3.3, "Animation Timing": phases, and staggering.
namespace convoy::nlpc {

/// All delays together take at most this many seconds; on larger graphs each shrinks to fit.
constexpr double longest_stagger = 8;

/// In seconds, going from the diagram to the plot.
struct Timing {
    float aligned = 0; ///< When each phase ends.
    float transformed = 0;
    float enriched = 0;
    float unfolded = 0;
    float node_seconds = 0;    ///< How long one node's transformation takes,
    std::vector<float> starts; ///< and when each node's begins.
};

/// What nodes can be ordered by. Each has an entry for each node.
struct StaggerKeys {
    std::span<const Mapping> mappings;
    std::span<const float> heights;  ///< The highest go first.
    std::span<const Index> clusters; ///< Numbered in the order in which they go.
};

Timing time_transition(const StaggerKeys& keys, std::size_t axes, const GraphParams& params);

} // namespace convoy::nlpc
