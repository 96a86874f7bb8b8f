#include "methods/geotopo/layout.hpp"

#include "methods/geotopo/node_separation.hpp"

#include <algorithm>

namespace convoy::geotopo {
namespace {

constexpr float widest_gap = 0.0055F;
constexpr float narrowest_gap = 0.0021F; ///< About 3 pixels: lanes any closer cannot be told apart.

/// Sets the radii, and returns the sum of their squares.
float size_nodes(Layout& layout, const Network& network) {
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
                std::max(1.25F * layout.lane_offset(network, network.stays[i]) -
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
    return banded ? band_offset(edge.traversals[edge.side_of(stay.node)])
                  : gap * (static_cast<float>(stay.lane) + 0.8F);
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

    layout.gap = widest_gap;
    for (int tries = 0; tries < 40 && mode != LaneMode::bands && size_nodes(layout, network) > room; ++tries)
        layout.gap *= 0.9F;
    layout.banded = mode == LaneMode::bands || (mode == LaneMode::automatic && layout.gap < narrowest_gap);
    if (layout.banded)
        layout.gap = 0.003F * std::min(1.0F, 8 / std::sqrt(static_cast<float>(network.nodes.size())));
    size_nodes(layout, network);
    separate_nodes(layout, site, network, progress);
    return layout;
}

} // namespace convoy::geotopo
