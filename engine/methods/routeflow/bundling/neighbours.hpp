#pragma once

#include "core/ragged.hpp"
#include "methods/routeflow/bundling/path.hpp"

// Section 4.1.2: the top-k most compatible paths.
namespace convoy::routeflow {

/// For each path, the `k` others of highest compatibility, best first. Equation 5 only rescales the DTW
/// distance, so these are the k of least distance. They are sought among the 8 (k + 1) paths nearest by four
/// of their control points, which keeps the search from being quadratic.
Ragged<Index> find_neighbours(std::span<const Path> paths, std::size_t k);

} // namespace convoy::routeflow
