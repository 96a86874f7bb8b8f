#include "methods/geotopo/layout.hpp"

#include "core/close_pairs.hpp"
#include "methods/geotopo/node_separation.hpp"

#include <algorithm>
#include <map>

namespace convoy::geotopo {
namespace {

constexpr float widest_gap = 0.0055F;
constexpr float narrowest_gap = 0.0021F; ///< About 3 pixels: lanes any closer cannot be told apart.

/// Lists of the edges that join the same two nodes, each in the order of their doors from left to right,
/// going from the lower node. An edge of a detailed region starts at its own door, and needs no shift.
std::vector<std::vector<Index>> parallel_edges(const Layout& layout, const Network& network) {
    std::map<std::pair<Index, Index>, std::vector<Index>> between;
    for (Index edge = 0; edge < network.edges.size(); ++edge)
        if (const auto [a, b] = network.edges[edge].nodes;
            !layout.nodes[a].detailed && !layout.nodes[b].detailed)
            between[std::minmax(a, b)].push_back(edge);
    std::vector<std::vector<Index>> lists;
    for (auto& [pair, edges] : between) {
        const Vec2 left = perpendicular(network.nodes[pair.second].anchor - network.nodes[pair.first].anchor);
        std::ranges::stable_sort(edges, std::greater(),
                                 [&](Index edge) { return glm::dot(network.edges[edge].portal, left); });
        if (edges.size() > 1)
            lists.push_back(std::move(edges));
    }
    return lists;
}

void shift_edges(Layout& layout, const Network& network, std::span<const std::vector<Index>> parallel) {
    const auto width = [&](Index traversals) { // Of one direction, with some room beside it.
        return layout.gap + (traversals == 0 ? 0
                             : layout.banded ? 2 * layout.band_offset(traversals)
                                             : layout.gap * static_cast<float>(traversals));
    };
    layout.edge_shifts.assign(network.edges.size(), 0);
    for (const std::vector<Index>& edges : parallel) {
        const auto onward_side = [&](Index edge) {
            return network.edges[edge].side_of(std::ranges::min(network.edges[edge].nodes));
        };
        float across = 0;
        for (const Index edge : edges) {
            layout.edge_shifts[edge] = across += width(network.edges[edge].traversals[1 - onward_side(edge)]);
            across += width(network.edges[edge].traversals[onward_side(edge)]);
        }
        for (const Index edge : edges)
            layout.edge_shifts[edge] =
                (layout.edge_shifts[edge] - across / 2) * (onward_side(edge) == 0 ? 1.0F : -1.0F);
    }
}

/// How far nodes would overlap if each lay at its anchor, as a mean over them.
float crowding(const Layout& layout) {
    Polyline centres(layout.nodes.size());
    std::ranges::transform(layout.nodes, centres.begin(), &Placement::centre);
    float overlap = 0;
    for_close_pairs(
        centres, 2 * std::ranges::max(layout.nodes, {}, &Placement::rim).rim, [&](Index a, Index b) {
            if (!layout.nodes[a].detailed && !layout.nodes[b].detailed)
                overlap += std::max(
                    layout.nodes[a].rim + layout.nodes[b].rim - glm::distance(centres[a], centres[b]), 0.0F);
        });
    return overlap / static_cast<float>(centres.size());
}

/// Sets the radii, and returns the sum of their squares.
float size_nodes(Layout& layout, const Network& network, std::span<const std::vector<Index>> parallel) {
    shift_edges(layout, network, parallel);
    const float roomy = std::min(1.0F, 8 / std::sqrt(static_cast<float>(network.nodes.size())));
    std::size_t most_stays = 1;
    for (const Node& node : network.nodes)
        most_stays = std::max(most_stays, node.stays.size());
    for (std::size_t i = 0; i < layout.nodes.size(); ++i) {
        const float share =
            static_cast<float>(network.nodes[i].stays.size()) / static_cast<float>(most_stays);
        layout.nodes[i].core = roomy * (layout.banded ? 0.007F + 0.018F * std::sqrt(share)
                                        : network.nodes[i].region == no_index ? 0.004F
                                                                              : 0.006F + 3.5F * layout.gap);
    }
    // A lane must meet its arc, even if it is one of the last on its edge and the arc one of the first.
    for (std::size_t i = 0; i < network.stays.size(); ++i)
        for (std::size_t end = i; end <= i + 1 && network.stays[i].edge != no_index; ++end)
            layout.nodes[network.stays[end].node].core +=
                std::max(1.25F * std::abs(layout.lane_offset(network, network.stays[i])) -
                             layout.ring_radius(network.stays[end]),
                         0.0F);
    float area = 0;
    for (std::size_t i = 0; i < layout.nodes.size(); ++i) {
        layout.nodes[i].rim = layout.ring_radius(network.stays[network.nodes[i].stays.back()]);
        area += layout.nodes[i].detailed ? 0 : layout.nodes[i].rim * layout.nodes[i].rim;
    }
    return area;
}

} // namespace

float Layout::ring_radius(const Stay& stay) const {
    return nodes[stay.node].core + (banded ? 0 : gap * static_cast<float>(stay.ring + 1));
}

float Layout::band_width(Index traversals) const {
    return gap * std::max(0.4F, 4 * std::sqrt(static_cast<float>(traversals) / static_cast<float>(busiest)));
}

float Layout::lane_offset(const Network& network, const Stay& stay) const {
    const Edge& edge = network.edges[stay.edge];
    const std::size_t side = edge.side_of(stay.node);
    return shift_of(stay.edge, side) +
           (banded ? band_offset(edge.traversals[side]) : gap * (static_cast<float>(stay.lane) + 0.8F));
}

Layout lay_out(const Site& site, const Network& network, const std::vector<bool>& detailed, LaneMode mode,
               const Progress& progress) {
    constexpr float room =
        0.055F; // For the sum of the nodes' squared radii: they cover a sixth of the extent.
    Layout layout;
    for (std::size_t i = 0; i < network.nodes.size(); ++i)
        layout.nodes.push_back({detailed[i], network.nodes[i].anchor});
    for (const Edge& edge : network.edges)
        layout.busiest = std::max({layout.busiest, edge.traversals[0], edge.traversals[1]});

    const std::vector<std::vector<Index>> parallel = parallel_edges(layout, network);
    layout.gap = widest_gap;
    for (int tries = 0; tries < 40 && mode != LaneMode::bands && size_nodes(layout, network, parallel) > room;
         ++tries)
        layout.gap *= 0.9F;
    // Over a map, nodes shrink before they stray far.
    constexpr float most_crowding = 0.006F;
    while (mode != LaneMode::bands && network.has_segments() && layout.gap * 0.9F >= narrowest_gap &&
           crowding(layout) > most_crowding) {
        layout.gap *= 0.9F;
        size_nodes(layout, network, parallel);
    }
    layout.banded = mode == LaneMode::bands || (mode == LaneMode::automatic && layout.gap < narrowest_gap);
    if (layout.banded)
        layout.gap = 0.003F * std::min(1.0F, 8 / std::sqrt(static_cast<float>(network.nodes.size())));
    size_nodes(layout, network, parallel);
    separate_nodes(layout, site, network, progress);
    return layout;
}

} // namespace convoy::geotopo
