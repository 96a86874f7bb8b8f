#pragma once

#include "methods/geotopo/visits.hpp"

#include <array>

// Section 3: the space-portal graph.
namespace convoy::geotopo {

/// A region that someone visits, or a segment of the outside.
struct Node {
    Index region;             ///< no_index for a segment.
    std::string name;         ///< No other node's: repeated names are numbered.
    Vec2 anchor;              ///< Where it belongs on the map.
    std::vector<Index> stays; ///< In order of arrival.
    std::string
        label{}; ///< What is written on it; empty for a segment of the outside, or a region without a name.
};

/// One person's time in one node. Unless it is that person's last, or a gap follows, a traversal leads to the
/// next stay.
struct Stay {
    Index person;
    Index node;
    Index first; ///< Of the person's fixes.
    Index last;
    double enter;
    double leave;
    Index ring = 0;        ///< Its place among the node's stays.
    Index edge = no_index; ///< By which it is left,
    Index lane = 0;        ///< and how many went that way before.
};

/// A door, a shared border, or a crossing that someone made. Two nodes have an edge for each door between
/// them.
struct Edge {
    std::array<Index, 2> nodes;
    std::array<Index, 2> traversals{}; ///< From each of the nodes.
    Vec2 portal{0};                    ///< Where those cross, on average; or the door, if nobody does.

    [[nodiscard]] std::size_t side_of(Index node) const { return nodes[0] == node ? 0 : 1; }
};

struct Network {
    std::vector<Node> nodes;
    std::vector<Stay> stays; ///< Person by person, in time order.
    std::vector<Edge> edges;
    bool real_times = true; ///< Otherwise each person has a clock of their own, and nobody meets.

    [[nodiscard]] bool has_segments() const { return std::ranges::count(nodes, no_index, &Node::region) > 0; }
};

Network build_network(const Site& site, std::span<const Walk> walks, const std::vector<bool>& shown,
                      float segment_size);

} // namespace convoy::geotopo
