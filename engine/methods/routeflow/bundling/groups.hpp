#pragma once

#include "methods/routeflow/bundling/hierarchy.hpp"

namespace convoy::routeflow {

/// No animation has more groups that move.
constexpr std::size_t most_groups = 12;

/// Groups play one after another. Here they are numbered from the largest; order_turns() settles their order.
struct Groups {
    std::vector<Index> group_of; ///< For each bundle without a parent; no_index for the others.
    std::vector<Index> mains;    ///< For each group, the bundle along which its scan line sweeps.
};

/// A top-level bundle gets a turn of its own if it has enough objects, and is unlike enough those that have
/// one. Any other would only hold up the film, so it plays along with the group that is most like it.
Groups form_groups(const Hierarchy& bundles);

} // namespace convoy::routeflow
