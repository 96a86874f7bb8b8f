#pragma once

#include "methods/rhombus/candidates.hpp"

// Section 4.1.2: greedy set cover.
namespace convoy::rhombus {

struct Clusters {
    std::vector<Vec2> centres;
    std::vector<Index> of; ///< For each point, its cluster, whose centre is within the radius of it.
};

/// Where points are so crowded that the candidates would grow quadratically, those in one cell of a grid a
/// quarter of the radius wide count as one site.
Clusters find_clusters(std::span<const Vec2> points, double radius, const Progress& progress);

} // namespace convoy::rhombus
