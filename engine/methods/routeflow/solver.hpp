#pragma once

#include "methods/routeflow/build_scene.hpp"

#include <optional>

namespace convoy::routeflow {

/// Figure 3 (b): trajectory-driven path generation. Gives a route for each of prepared.movers.
std::vector<Route> generate_paths(const Prepared& prepared, const RouteFlowParams& params,
                                  const Progress& progress);

/// For each group, its network, and its riders' motion with and without their seats.
struct Layout {
    std::vector<Network> networks;
    std::vector<Motion> motions;
    std::vector<Motion> seatless;
};

struct Solution {
    SceneData scene;
    std::vector<Hotspot> hotspots;
    std::vector<StepTime> steps;    ///< Only those that had to run.
    std::vector<std::string> notes; ///< Warnings about settings that had no effect.
};

/// Solves one data set again and again, redoing only the steps that a change of parameters makes stale.
class Solver {
public:
    /// Both must outlive the solver. `land` is drawn under geographic data.
    Solver(const Trajectories& data, const Regions& land);

    /// Throws Error or Cancelled; the solver can be used again after either.
    Solution solve(RouteFlowParams params, Progress& progress, const Look& look = {});

private:
    void forget_stale_steps(RouteFlowParams& params);

    const Trajectories& data_;
    const Regions& land_;
    RouteFlowParams params_; ///< What the steps below were made with.
    std::optional<Prepared> prepared_;
    std::optional<std::vector<Route>> routes_;
    std::optional<Layout> layout_; ///< Before any moves.
    std::optional<Choreography> choreography_;
    std::vector<std::string> notes_;
};

} // namespace convoy::routeflow
