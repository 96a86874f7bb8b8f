#pragma once

#include "core/parameter.hpp"
#include "core/vec.hpp"

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace convoy {

enum class ScatterMethod : std::uint8_t {
    separated, ///< Groups keep their shape in the first and last stage.
    bundled,   ///< Groups gather into one larger dot.
    straight,  ///< Plain interpolation.
};

enum class AxisScale : std::uint8_t { linear, log };

/// Lengths are measured with the extent scaled to the unit square.
struct RhombusParams {
    ScatterMethod method = ScatterMethod::separated;
    double alpha = 30;             ///< α, the rhombus angle, in degrees.
    double forced_distance = 0.25; ///< FD: waypoints nearer than this push each other apart; a length.
    double cluster_radius = 0.06;  ///< r; a length.
    bool avoid = false;            ///< Choose waypoints and delays to cut overlap directly.
    std::string from;              ///< The first time step. With `to`, one transition goes from it to that.
    std::string to;                ///< The last time step.
    double step_seconds = 2;       ///< How long a transition takes.
    AxisScale x_scale = AxisScale::linear;
    AxisScale y_scale = AxisScale::linear;
    double radius = 0;   ///< Of an object; a length. 0 is 6/1024, or less for over 500 objects.
    std::string color;   ///< The attribute to colour by.
    std::string size_by; ///< The attribute that sets each object's area.
    std::string label;   ///< The attribute that labels show; the id if empty.
    std::string follow;  ///< The ids to label, with commas between. If empty, `label` labels all.
    std::optional<DBox>
        bounds;             ///< The extent, in the input's coordinates; by default the box around the data.
    std::uint32_t seed = 1; ///< For the search of `avoid`; nothing else is random.
};

namespace rhombus {

/// The steps of a solve. A parameter makes one stale, and with it all that follow.
enum SolveStep : int { select_step, cluster_step, path_step, scene_step };

/// The fields that users tune, bound to `params`.
std::vector<Parameter> parameters(RhombusParams& params);

} // namespace rhombus
} // namespace convoy
