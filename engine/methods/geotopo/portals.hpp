#pragma once

#include "methods/geotopo/network.hpp"

namespace convoy::geotopo {

/// Pairs of nodes between which one could go: by a door if the site has doors, and otherwise across a shared
/// border. A pair may come more than once.
std::vector<std::array<Index, 2>> find_portals(const Site& site, std::span<const Node> nodes);

} // namespace convoy::geotopo
