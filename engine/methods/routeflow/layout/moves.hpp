#pragma once

#include "methods/routeflow/layout/hotspots.hpp"

// Section 6: the user drags a hotspot, and the change spreads to the whole animation.
namespace convoy::routeflow {

/// In the input's coordinates. A hotspot is known by its place, which outlasts most changes of parameters.
struct Move {
    DVec2 from;
    DVec2 to;
};

/// From RouteFlowParams::moves. Throws UsageError.
std::vector<Move> parse_moves(std::string_view text);

std::string moves_text(std::span<const Move> moves);

/// The hotspot whose home is nearest to `place`, if any is within 1/40 of an extent.
const Hotspot* hotspot_near(std::span<const Hotspot> hotspots, Vec2 place);

struct Pin {
    Index stop;
    Vec2 place;
};

/// Puts stops of a network in new places, and bends the routes through them smoothly. Every rider keeps its
/// start and its end, and every pack its riders.
void bend_routes(Network& network, std::span<const Pin> pins);

} // namespace convoy::routeflow
