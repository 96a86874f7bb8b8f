#pragma once

#include "methods/routeflow/bundling/paths.hpp"

namespace convoy::routeflow {

/// A place on a group's routes, and where it is to be.
struct Pin {
    Index station;
    Vec2 from;
    Vec2 to;

    bool operator==(const Pin&) const = default;
};

/// Bends a group's routes as if they were drawn on a rubber sheet, so bundles stay bundles. Each pin takes
/// along what passes within `least_reach` of it at about the same sweep, or more if it goes far. Routes keep
/// their ends.
void bend_routes(const Paths& paths, std::span<const Index> riders, std::span<const Pin> pins,
                 float least_reach, Ragged<Vec2>& routes);

} // namespace convoy::routeflow
