#pragma once

#include "methods/routeflow/bundling/bend.hpp"
#include "methods/routeflow/bundling/routes.hpp"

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

/// For each group, what `moves` ask of it. A move takes the hotspot near its place, or else the nearest place
/// on a route. If there is none within a quarter of an extent, it adds a warning.
std::vector<std::vector<Pin>> pins_of(std::span<const Move> moves, std::span<const Paths> paths,
                                      std::span<const Routes> routes, const Projection& projection,
                                      std::vector<std::string>& warnings);

/// Bends the routes, with their hotspots, and gives the stations `times` at which no detour needs haste.
void apply_pins(const Paths& paths, std::span<const Pin> pins, Routes& routes, std::vector<float>& times);

} // namespace convoy::routeflow
