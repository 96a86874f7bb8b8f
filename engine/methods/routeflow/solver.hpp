#pragma once

#include "methods/routeflow/build_scene.hpp"
#include "scene/solver.hpp"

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

struct Details {
    std::vector<Hotspot> hotspots;
};
using Solution = MethodSolution<Details>;

/// A MethodSolver.
class Solver {
public:
    using Params = RouteFlowParams;
    using Details = routeflow::Details;

    /// `land` is drawn under geographic data.
    Solver(const Trajectories& data, const Regions& land);

    Solution solve(Params params, const Look& look, Progress& progress);

private:
    const Trajectories& data_;
    const Regions& land_;
    Prepared prepared_;
    std::vector<Route> routes_;
    Layout layout_; ///< Before any moves.
    std::optional<Choreography> choreography_;
    std::vector<std::string> warnings_;
    StaleSteps stale_;
};

} // namespace convoy::routeflow
