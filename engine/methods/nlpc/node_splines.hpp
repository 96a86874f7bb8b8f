#pragma once

#include "methods/nlpc/plot.hpp"

// The transformation and the accordion, as the points of a scene.
namespace convoy::nlpc {

struct NodePoints {
    Index dot;
    PointRun line;
};

/// In the accordion, the first two axes close up to the left, and the others unfold from the right side.
NodePoints add_node_points(SceneData& scene, const Plot& plot, std::size_t node, const GraphParams& params);

/// The spline, along y = 0, of an axis.
Index add_axis_spline(SceneData& scene, const Plot& plot, std::size_t axis);

} // namespace convoy::nlpc
