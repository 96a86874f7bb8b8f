#pragma once

#include "methods/nlpc/diagram.hpp"

namespace convoy::nlpc {

/// Gives a scene its objects, each a dot that turns into a line. Returns the lines' points.
std::vector<PointRun> add_nodes(SceneData& scene, const Plot& plot, const Looks& looks,
                                const GraphParams& params);

} // namespace convoy::nlpc
