#pragma once

#include "core/parameter.hpp"
#include "core/vec.hpp"

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace convoy {

/// The two variants of the paper's study. Each gives the options that are left at `preset`.
enum class GraphMethod : std::uint8_t {
    advanced, ///< Oriented lines; shape, then position, then size; staggered by cluster.
    basic,    ///< Geometric interpolation, all changes and all nodes at once.
};

/// Figure 2.
enum class GraphStrategy : std::uint8_t {
    connected,  ///< (c) The line grows both ways out of the dot.
    successive, ///< (a) The dot goes to the first axis, and the line grows from there.
    emanating,  ///< (b) The line grows from the first axis while the dot moves onto it.
};

enum class GraphShape : std::uint8_t { preset, geometric, oriented, bent };
enum class GraphPosition : std::uint8_t { shortest, vertical };
enum class GraphStagger : std::uint8_t { preset, none, attribute, distance, cluster };

/// The order of the changes. Those joined by "and" share a stage.
enum class GraphOrder : std::uint8_t {
    preset,
    together,
    position_shape_size,
    shape_size_position,
    shape_position_size,
    shape_and_size_position,
    position_shape_and_size,
};

struct GraphParams {
    GraphMethod method = GraphMethod::advanced;
    GraphStrategy strategy = GraphStrategy::connected;
    GraphShape shape = GraphShape::preset;
    GraphPosition position = GraphPosition::shortest;
    GraphOrder order = GraphOrder::preset;
    GraphStagger stagger = GraphStagger::preset;
    std::string stagger_by;     ///< The attribute whose highest values go first; the first axis if empty.
    bool reverse = false;       ///< From parallel coordinates to the node-link diagram.
    double alignment = 1;       ///< Seconds.
    double stage_seconds = 2;   ///< Of each stage of a node's transformation.
    double node_delay = 0.02;   ///< Seconds.
    double cluster_delay = 0.4; ///< Seconds.
    double enrichment = 0;      ///< Seconds.
    double accordion = 1.5;     ///< Seconds.
    std::string axes;           ///< Attributes, with commas between; all that make sense if empty.
    std::string flip;           ///< The axes whose highest value is at the bottom.
    std::string cluster;        ///< The attribute that holds clusters; guessed, or else detected, if empty.
    double radius = 0;   ///< Of a node, over the layout's longer side. 0 is 6/1024, or less for over 500.
    std::string color;   ///< The attribute to colour by; by cluster if empty.
    std::string size_by; ///< The attribute that sets each node's area.
    std::string label;   ///< The attribute that labels show; guessed if empty.
    std::string follow;  ///< The ids to highlight, with commas between.
    std::optional<DBox> bounds; ///< The part of the layout to show; by default all.
    std::uint32_t seed = 1;     ///< For the layout.
};

namespace nlpc {

/// The steps of a solve. A parameter makes one stale, and with it all that follow.
enum SolveStep : int { layout_step, scene_step };

/// The fields that users tune, bound to `params`.
std::vector<Parameter> parameters(GraphParams& params);

/// With no option left at `preset`.
GraphParams resolve_preset(GraphParams params);

} // namespace nlpc
} // namespace convoy
