#pragma once

#include "core/parameter.hpp"

#include <convoy/params.hpp>

namespace convoy::routeflow {

/// The steps of a solve. A parameter makes one stale, and with it all that follow.
enum SolveStep : int { prepare_step, bundle_step, seat_step, move_step, scene_step };

/// The fields that users tune, bound to `params`.
std::vector<Parameter> parameters(RouteFlowParams& params);

} // namespace convoy::routeflow
