#pragma once

#include "methods/geotopo/network.hpp"

namespace convoy::geotopo {

struct Portal {
    std::array<Index, 2> nodes;
    std::optional<Vec2> door{};
};

/// The ways from node to node: the doors if the site has any, and otherwise shared borders. A border may come
/// more than once.
std::vector<Portal> find_portals(const Site& site, std::span<const Node> nodes);

} // namespace convoy::geotopo
