#pragma once

#include "core/parameter.hpp"

#include <convoy/params.hpp>

namespace convoy::nlpc {

/// The steps of a solve. A parameter makes one stale, and with it all that follow.
enum SolveStep : int { edge_step, layout_step, scene_step };

/// The fields that users tune, bound to `params`.
std::vector<Parameter> parameters(GraphParams& params);

/// With no option left at `preset`.
GraphParams resolve_preset(GraphParams params);

} // namespace convoy::nlpc
