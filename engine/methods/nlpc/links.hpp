#pragma once

#include "methods/nlpc/diagram.hpp"
#include "methods/nlpc/edges.hpp"

namespace convoy::nlpc {

/// The layer "links", which fades out in the alignment phase. A heavier edge is wider, and a directed one has
/// an arrowhead. Loops and repeated edges are drawn as arcs.
void add_links(SceneData& scene, const Edges& edges, const Plot& plot, const Looks& looks);

} // namespace convoy::nlpc
