#pragma once

#include "core/parameter.hpp"

#include <convoy/params.hpp>

namespace convoy::routeflow {

/// The steps of a solve. A parameter makes one stale, and with it all that follow.
enum SolveStep : int { prepare_step, group_step, bundle_step, seat_step, move_step, scene_step };

/// The section of the parameters that set the groups.
constexpr std::string_view groups_section = "Groups";

/// The fields that users tune, bound to `params`.
std::vector<Parameter> parameters(RouteFlowParams& params);

} // namespace convoy::routeflow
