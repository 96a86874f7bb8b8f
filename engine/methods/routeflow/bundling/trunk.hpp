#pragma once

#include "methods/routeflow/bundling/hierarchy.hpp"

// Section 4.1.2: merging bundled portions into a single trajectory.
namespace convoy::routeflow {

/// Makes bundles[trunk] the parent of `members`, whose first is their leader. The trunk follows the leader,
/// moved to the middle of all who run beside it, and goes on past its ends where another member does.
void merge_into_trunk(Hierarchy& bundles, std::span<const Index> members, Index trunk, float reach);

} // namespace convoy::routeflow
