#pragma once

#include "methods/geotopo/visits.hpp"

// From the visits that are reported to those that are drawn.
namespace convoy::geotopo {

struct Jitter {
    std::size_t visits = 0;
    double longest = 0; ///< Seconds.
};

/// Drops the visits that only graze a region and go straight back: brief, and never far from the way in or
/// out. One that passes through to a third region stays, however short, or the picture would join regions
/// that do not touch. A few such visits in all are no jitter, and stay too.
Jitter drop_jitter(std::span<Walk> walks);

/// Each visit is to the region that its own is drawn as, and those that then follow each other in one region
/// are one.
void visit_meta_nodes(std::span<Walk> walks, const Site& site);

/// Each walk's times count from its own start.
void start_together(std::span<Walk> walks);

} // namespace convoy::geotopo
