#pragma once

#include "data/hotspot_kind.hpp"
#include "methods/routeflow/layout/network.hpp"

// Section 4.1.2: the local hotspots.
namespace convoy::routeflow {

/// A stop at which packs meet or part. One object boarding or leaving does not make one.
struct Hotspot {
    Vec2 place;
    HotspotKind kind;
    Index objects; ///< All that pass through it.
    bool major;    ///< Two of its packs each hold an eighth of the group, and at least three objects.
    Index group;
    Index stop;
    Vec2 home{place}; ///< Where it was before the user moved any.
};

/// The busiest first.
std::vector<Hotspot> find_hotspots(std::span<const Network> networks);

} // namespace convoy::routeflow
