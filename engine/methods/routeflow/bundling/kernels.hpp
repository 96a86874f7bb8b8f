#pragma once

#include "methods/routeflow/bundling/path.hpp"

#include <span>

// The two inner loops of bundling, vectorised for the processor at hand. They round alike at every vector
// width, so an animation does not depend on the processor.
namespace convoy::routeflow {

/// The dynamic-time-warping distance from `path` to each of `others`: the least sum of distances between
/// aligned control points, over the number of pairs in that alignment.
void dtw_distances(const Path& path, std::span<const Path* const> others, std::span<float> distances);

/// Attraction on each control point of a path.
struct Pull {
    Path force;
    PerPoint stiffness{}; ///< The sum of each force over its distance.
};

/// A path with its headings.
struct HeadedPath {
    Path points;
    Path headings;
};

/// Adds `weight` times equation 1, summed over the control points of `v` whose heading agrees.
void add_attraction(const HeadedPath& u, const HeadedPath& v, float eta, float weight, Pull& pull);

} // namespace convoy::routeflow
