#pragma once

#include "methods/geotopo/layout.hpp"

namespace convoy::geotopo {

/// Pushes nodes off each other, off the detailed regions, and off the lanes of edges that are not theirs.
/// The last keeps the lanes of two edges in a line from lying on each other.
void separate_nodes(Layout& layout, const Site& site, const Network& network, const Progress& progress);

} // namespace convoy::geotopo
