#include "methods/geotopo/portals.hpp"

#include <algorithm>

namespace convoy::geotopo {
namespace {

using Portals = std::vector<Portal>;

/// A door joins the two regions nearest to it. If the second is far off, it leads outside.
Portals through_doors(const Site& site, std::span<const Node> nodes, std::span<const Index> node_of) {
    std::vector<Box> boxes(site.outlines.size());
    std::ranges::transform(site.outlines, boxes.begin(),
                           [](const Outline& outline) { return extent_of(outline); });
    Portals portals;
    for (const Vec2 door : site.doors) {
        std::vector<std::pair<float, Index>> near;
        for (Index region = 0; region < site.drawn_as.size(); ++region) {
            const float reach = boxes[region].longer_side() / 10; // A thick wall.
            if (site.open[region] || !boxes[region].grown(reach).overlaps({door, door}))
                continue;
            if (const float away = glm::distance(nearest_border(site.outlines[region], door).first, door);
                away <= reach)
                near.emplace_back(away, node_of[region]);
        }
        std::ranges::sort(near);
        if (near.size() == 1) {
            const auto away = [&](const Node& node) {
                return std::pair(node.region != no_index, length2(node.anchor - door));
            };
            if (const auto segment = std::ranges::min_element(nodes, {}, away);
                segment != nodes.end() && segment->region == no_index)
                near.emplace_back(0, static_cast<Index>(segment - nodes.begin()));
        }
        if (near.size() >= 2)
            portals.push_back({{near[0].second, near[1].second}, door});
    }
    return portals;
}

/// Looks just to either side of the middle of each stretch of border.
Portals across_borders(const Site& site, std::span<const Node> nodes, std::span<const Index> node_of) {
    Portals portals;
    for (Index node = 0; node < nodes.size(); ++node) {
        for (const Rings& polygon : nodes[node].region == no_index
                                        ? std::span<const Rings>()
                                        : site.regions[nodes[node].region].polygons) {
            for (std::size_t r = 0; r < polygon.size(); ++r) {
                const std::span<const DVec2> ring = polygon[r];
                for (std::size_t i = 0; i < ring.size(); i += ring.size() / 500 + 1) {
                    const DVec2 along = ring[(i + 1) % ring.size()] - ring[i];
                    for (const double side : {-1e-4, 1e-4})
                        if (const Index other =
                                site.index->locate(ring[i] + along / 2.0 + DVec2(-along.y, along.x) * side);
                            other != no_index)
                            portals.push_back({{node, node_of[other]}});
                }
            }
        }
    }
    return portals;
}

} // namespace

Portals find_portals(const Site& site, std::span<const Node> nodes) {
    std::vector<Index> node_of(site.regions.size(), no_index);
    for (Index node = 0; node < nodes.size(); ++node)
        if (nodes[node].region != no_index)
            node_of[nodes[node].region] = node;
    for (std::size_t region = 0; region < site.drawn_as.size(); ++region)
        node_of[region] = node_of[site.drawn_as[region]];
    Portals portals =
        site.doors.empty() ? across_borders(site, nodes, node_of) : through_doors(site, nodes, node_of);
    std::erase_if(portals, [](const Portal& portal) {
        return portal.nodes[0] == portal.nodes[1] || std::ranges::max(portal.nodes) == no_index;
    });
    return portals;
}

} // namespace convoy::geotopo
