#pragma once

#include "core/ragged.hpp"
#include "methods/nlpc/transformation.hpp"

// Section 3.3, "Animation Timing": phases, and staggering.
namespace convoy::nlpc {

/// With the usual delays, all of them together take at most this many seconds; on larger graphs each shrinks
/// to fit. That puts the stages where figure 5 has them.
constexpr double longest_stagger = 5.6;
/// With GraphStages::node, this holds for any delays.
constexpr double longest_node_stagger = 8;

/// In seconds, going from the diagram to the plot.
struct Timing {
    float aligned = 0; ///< When each phase ends.
    float transformed = 0;
    float enriched = 0;
    float unfolded = 0;
    std::vector<Vec2> stages;  ///< The start and the end of each, for a node with no delay.
    std::vector<float> delays; ///< For each node.
    std::optional<std::size_t>
        delayed_stage;      ///< The only one that delays apply to; if none, they apply to all.
    bool cut_short = false; ///< Delays that the user set had to shrink.

    /// `share` of the way through one stage of a node's transformation.
    [[nodiscard]] float time(std::size_t node, std::size_t stage, float share) const {
        return std::lerp(stages[stage].x, stages[stage].y, share) +
               (delayed_stage.value_or(stage) == stage ? delays[node] : 0);
    }
};

/// What nodes can be ordered by. Each has an entry for each node.
struct StaggerKeys {
    std::span<const Mapping> mappings;
    std::span<const float> heights;  ///< The highest go first.
    std::span<const Index> clusters; ///< Numbered in the order in which they go.
};

Timing time_transition(const StaggerKeys& keys, std::size_t axes, const GraphParams& params);

} // namespace convoy::nlpc
