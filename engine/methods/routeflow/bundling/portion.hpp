#pragma once

#include "methods/routeflow/bundling/path.hpp"

// Section 4.1.2: the bundled portion of a path, from the distances between control points.
namespace convoy::routeflow {

/// A run of one path's control points that goes along another path.
struct Portion {
    std::size_t first = 0;
    std::size_t count = 0;
    PerPoint beside{}; ///< For each point of the run, where it lies on the other path, as Path::at() counts.

    [[nodiscard]] std::size_t last() const { return first + count - 1; }
    [[nodiscard]] bool holds(std::size_t i) const { return i >= first && i < first + count; }
};

/// The longest run of `path` that is within `reach` of `other`, heads the same way, and advances along it.
Portion shared_portion(const Path& path, const Path& other, float reach);

} // namespace convoy::routeflow
