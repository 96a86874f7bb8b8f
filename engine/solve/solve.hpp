#pragma once

#include <convoy/data/graph.hpp>
#include <convoy/data/point_frames.hpp>
#include <convoy/data/regions.hpp>
#include <convoy/data/trajectories.hpp>
#include <convoy/methods/geotopo/params.hpp>
#include <convoy/methods/nlpc/params.hpp>
#include <convoy/methods/rhombus/params.hpp>
#include <convoy/methods/routeflow/params.hpp>
#include <convoy/scene/scene.hpp>

namespace convoy {

/// Animates trajectories, over a map if they are geographic. Needs no GL. Throws Error.
Scene route_flow(const Trajectories& data, const RouteFlowParams& params = {}, const Look& look = {});

/// Animates a scatter plot through its time steps. Needs no GL. Throws Error.
Scene rhombus_model(const PointFrames& data, const RhombusParams& params = {}, const Look& look = {});

/// Turns a node-link diagram into parallel coordinates. Needs no GL. Throws Error.
Scene graph_transition(const Graph& graph, const GraphParams& params = {}, const Look& look = {});

/// Shows tracks over the regions of a floor plan or a map. Needs no GL. Throws Error.
Scene geo_topo_map(const Trajectories& data, const FloorPlan& plan, const GeoTopoParams& params = {},
                   const Look& look = {});

} // namespace convoy
