#pragma once

#include "core/progress.hpp"
#include "core/ragged.hpp"
#include "methods/routeflow/bundling/portion.hpp"
#include "methods/routeflow/params.hpp"

// Section 4.1.2: bottom-up hierarchical bundling.
namespace convoy::routeflow {

/// One track, or the trunk into which several bundles were merged.
struct Bundle {
    Path path;               ///< Where the forces left it.
    Path anchor;             ///< Where it began.
    PerPoint load{};         ///< How many objects pass each control point.
    Index objects = 1;       ///< How many it stands for.
    Index parent = no_index; ///< The trunk that it was merged into.
    Portion portion;         ///< Where it runs along that trunk.
};

/// The given paths first, in order, and then the trunks. A parent comes after its children.
using Hierarchy = std::vector<Bundle>;

/// On each level, paths attract their neighbours, and those that come to run together merge into a trunk,
/// which stands for them from then on. Each level doubles η and the distance within which paths merge.
Hierarchy bundle_paths(std::span<const Path> paths, const RouteFlowParams& params, const Progress& progress);

} // namespace convoy::routeflow
