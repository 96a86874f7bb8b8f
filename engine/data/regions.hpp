#pragma once

#include "core/ragged.hpp"
#include "core/vec.hpp"

#include <string>
#include <vector>

namespace convoy {

/// An outer ring and then its holes; no ring repeats its start.
using Rings = Ragged<DVec2>;

/// An area: a country, a room. Its name may be empty, or another's too.
struct Region {
    std::string name;
    std::vector<Rings> polygons;
};

using Regions = std::vector<Region>;

/// A map or a floor plan.
struct FloorPlan {
    std::string source; ///< Where it came from, for messages.
    Regions regions;
    std::vector<DVec2> doors; ///< Each joins the two spaces nearest to it.
};

/// Polygons in degrees, made fit for a flat map: no ring jumps at longitude 180, one that goes round the
/// globe is closed over its pole, and each is there at every turn of the globe from longitude `west` to
/// `east`.
std::vector<Rings> unwrap_polygons(const std::vector<Rings>& polygons, double west, double east);

} // namespace convoy
