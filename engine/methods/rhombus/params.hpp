#pragma once

#include "core/parameter.hpp"

#include <convoy/params.hpp>

namespace convoy::rhombus {

/// The steps of a solve. A parameter makes one stale, and with it all that follow.
enum SolveStep : int { select_step, cluster_step, path_step, scene_step };

/// The fields that users tune, bound to `params`.
std::vector<Parameter> parameters(RhombusParams& params);

} // namespace convoy::rhombus
