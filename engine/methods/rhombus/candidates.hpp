#pragma once

#include "core/progress.hpp"
#include "core/ragged.hpp"
#include "core/vec.hpp"

#include <span>
#include <vector>

// Sections 3.1 and 4.1.1: candidate clusters, from the intersections of disks around the points.
namespace convoy::rhombus {

/// One point, or several that count as one.
struct Site {
    DVec2 place;
    Index weight;
};

struct Candidate {
    std::vector<Index> sites; ///< In rising order.
    DVec2 centre;             ///< Within the radius of them all.
    double cost;
};

/// Equation 3.1, for `points` points in all.
double cluster_cost(std::span<const Site> sites, std::span<const Index> members, DVec2 centre, double radius,
                    double points);

/// Every maximal set of sites whose disks of `radius` share a point, and each site alone. If `heaviest_only`,
/// each disk offers just the heaviest set on its rim, which keeps the number of candidates linear.
std::vector<Candidate> find_candidates(std::span<const Site> sites, double radius, bool heaviest_only,
                                       const Progress& progress);

} // namespace convoy::rhombus
