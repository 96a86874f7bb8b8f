#pragma once

#include <convoy/core/ragged.hpp>
#include <convoy/core/vec.hpp>

#include <string>
#include <vector>

namespace convoy {

/// A named area: a country, a room.
struct Region {
    std::string name;
    std::vector<Ragged<DVec2>>
        polygons; ///< Each an outer ring and then its holes; no ring repeats its start.
};

using Regions = std::vector<Region>;

} // namespace convoy
