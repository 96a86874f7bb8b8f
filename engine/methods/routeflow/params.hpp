#pragma once

#include "core/parameter.hpp"
#include "core/vec.hpp"

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace convoy {

enum class RouteMethod : std::uint8_t {
    routeflow, ///< Packs on bundled routes, group after group.
    grouped,   ///< The raw tracks, grouped by start and end, group after group.
    follow,    ///< The raw tracks, all at once.
    straight,  ///< Straight from start to end, all at once.
};

/// Lengths are fractions of the extent's longer side.
struct RouteFlowParams {
    RouteMethod method = RouteMethod::routeflow;
    double alpha = 5;     ///< α, the weight of the spring force.
    double beta = 1;      ///< β, the weight of the anchor force.
    double eta = 0.005;   ///< η, the range of attraction on the first level; a length.
    int neighbours = 5;   ///< k, how many similar paths attract each path.
    int levels = 4;       ///< Levels of bundling.
    double radius = 0;    ///< Of an object; a length. 0 is 6/1024, or less for over 500 objects.
    double speed = 0.185; ///< Lengths a second.
    std::string color;    ///< The attribute to colour by; by group if empty.
    std::string size_by;  ///< The attribute that sets each object's area.
    std::string label;    ///< The attribute to write beside each moving object.
    std::string follow;   ///< The ids to highlight, with commas between.
    std::string moves;    ///< Hotspots moved by hand, each as X0:Y0:X1:Y1 in the input's coordinates, with
                          ///< commas between.
    std::optional<DBox>
        bounds;             ///< The extent, in the input's coordinates; by default the box around the data.
    std::uint32_t seed = 1; ///< For the clustering of RouteMethod::grouped; nothing else is random.
};

namespace routeflow {

/// The steps of a solve. A parameter makes one stale, and with it all that follow.
enum SolveStep : int { prepare_step, bundle_step, seat_step, move_step, scene_step };

/// The fields that users tune, bound to `params`.
std::vector<Parameter> parameters(RouteFlowParams& params);

} // namespace routeflow
} // namespace convoy
