#pragma once

#include "core/parameter.hpp"

#include <convoy/params.hpp>

namespace convoy::geotopo {

/// The steps of a solve. A parameter makes one stale, and with it all that follow.
enum SolveStep : int { index_step, visit_step, network_step, layout_step, scene_step };

/// The fields that users tune, bound to `params`.
std::vector<Parameter> parameters(GeoTopoParams& params);

} // namespace convoy::geotopo
