#pragma once

#include "data/hotspot_kind.hpp"
#include "methods/routeflow/bundling/clumps.hpp"
#include "methods/routeflow/bundling/paths.hpp"

// Section 4.1.2: the local hotspots.
namespace convoy::routeflow {

/// A place where a bundle forks, or where two join. One object boarding or leaving does not make one.
struct Hotspot {
    Vec2 place;
    HotspotKind kind;
    Index objects; ///< All that pass through it.
    bool major;    ///< Each branch holds a tenth of the group, and at least three objects.
    Index station;
    Index group = 0;
    Vec2 home{place}; ///< Where it was before the user moved any.
};

/// A hotspot, and the guides that pass through it.
struct Junction {
    Hotspot hotspot;
    std::vector<Index> riders;
};

/// Adds the junctions of one level to those of the lower ones, which stay where they are, but may become
/// major. `crossings` are the guides', for each station, and gathered into bundles.
void add_junctions(const Paths& paths, const Ragged<Vec2>& routes, const Ragged<Crossing>& crossings,
                   std::vector<Junction>& junctions);

/// With the objects that pass each of them in the end.
std::vector<Hotspot> hotspots_of(std::span<const Junction> junctions, const Paths& paths,
                                 const Ragged<Vec2>& routes);

} // namespace convoy::routeflow
