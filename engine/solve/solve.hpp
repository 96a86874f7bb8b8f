#pragma once

#include "data/graph.hpp"
#include "data/point_frames.hpp"
#include "data/regions.hpp"
#include "data/trajectories.hpp"
#include "methods/geotopo/params.hpp"
#include "methods/nlpc/params.hpp"
#include "methods/rhombus/params.hpp"
#include "methods/routeflow/params.hpp"
#include "scene/scene.hpp"

namespace convoy {

/// Animates trajectories, over a map if they are geographic. Needs no GL. Throws Error.
SceneData route_flow(const Trajectories& data, const RouteFlowParams& params = {}, const Look& look = {});

/// Animates a scatter plot through its time steps. Needs no GL. Throws Error.
SceneData rhombus_model(const PointFrames& data, const RhombusParams& params = {}, const Look& look = {});

/// Turns a node-link diagram into parallel coordinates. Needs no GL. Throws Error.
SceneData graph_transition(const Graph& graph, const GraphParams& params = {}, const Look& look = {});

/// Shows tracks over the regions of a floor plan or a map. Needs no GL. Throws Error.
SceneData geo_topo_map(const Trajectories& data, const FloorPlan& plan, const GeoTopoParams& params = {},
                       const Look& look = {});

} // namespace convoy
