#pragma once

#include <convoy/params.hpp>
#include <convoy/read.hpp>
#include <convoy/scene.hpp>

#include <stop_token>

// The four methods. None needs GL.
namespace convoy {

/// How to watch a solve, and to stop it. Both functions are called on the solver's caller's thread.
struct SolveOptions {
    std::function<void(const std::string& step)> on_step{}; ///< Told as each step starts, such as "bundle".
    NoteSink on_warning{};                                  ///< Told of each parameter that had no effect.
    std::stop_token stop{}; ///< Once a stop is requested, from any thread, the solver throws Cancelled.
};

/// Animates trajectories, over a map if they are geographic. Throws Error.
CONVOY_API Scene route_flow(const Trajectories& data, const RouteFlowParams& params = {},
                            const Look& look = {}, const SolveOptions& options = {});

/// Animates a scatter plot through its time steps. Throws Error.
CONVOY_API Scene rhombus_model(const PointFrames& data, const RhombusParams& params = {},
                               const Look& look = {}, const SolveOptions& options = {});

/// Turns a node-link diagram into parallel coordinates. Throws Error.
CONVOY_API Scene graph_transition(const Graph& graph, const GraphParams& params = {}, const Look& look = {},
                                  const SolveOptions& options = {});

/// Shows tracks over the regions of a floor plan or a map. Throws Error.
CONVOY_API Scene geo_topo_map(const Trajectories& data, const FloorPlan& plan,
                              const GeoTopoParams& params = {}, const Look& look = {},
                              const SolveOptions& options = {});

} // namespace convoy
