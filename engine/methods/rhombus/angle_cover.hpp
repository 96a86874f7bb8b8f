#pragma once

#include <cstddef>
#include <span>
#include <vector>

// Section 4.2, Algorithms 1 and 2: the fewest waypoints for the edges of one vertex.
namespace convoy::rhombus {

/// Edges that share a waypoint: `count` of them from number `first` on, going round past the last.
struct Fan {
    std::size_t first;
    std::size_t count;
};

/// Splits edges at the given angles into the fewest fans that are each at most `alpha` wide. Angles are in
/// radians, in rising order, within one turn.
std::vector<Fan> fewest_fans(std::span<const double> angles, double alpha);

} // namespace convoy::rhombus
