#pragma once

#include "core/progress.hpp"
#include "core/ragged.hpp"
#include "methods/routeflow/bundling/path.hpp"

// Section 4.1.1: attraction, spring and anchor forces.
namespace convoy::routeflow {

struct ForceWeights {
    float alpha;
    float beta;
    float eta;
};

/// Equation 2, on an inner control point.
Vec2 spring_force(const Path& path, std::size_t i);

/// Equation 3 over the distance: its force is this times (anchor - point). The distance is measured in
/// 1/200 of the extent; in whole extents the force would be too weak to matter at β = 1.
float anchor_stiffness(Vec2 point, Vec2 anchor);

/// The paths of one level.
struct ForceProblem {
    std::vector<Path> paths;
    std::vector<Path> anchors;
    std::vector<float> masses; ///< How many objects each path stands for.
};

/// Moves the inner control points towards the balance of equation 4. The ends stay.
std::vector<Path> apply_forces(const ForceProblem& problem, const Ragged<Index>& neighbours,
                               ForceWeights weights, const Progress& progress);

} // namespace convoy::routeflow
