#pragma once

#include "core/ragged.hpp"
#include "scene/scene.hpp"

#include <array>
#include <string>
#include <vector>

// Section 5.1 of "Optimizing Staged Transitions for Scatter Plots".
namespace convoy {

/// Each is a mean over groups, or over clusters. Equations 5.4 to 5.7 leave out those of one point.
struct GestaltMetrics {
    double occlusion = 0;         ///< Equation 5.2; lower is better.
    double detour = 0;            ///< Equation 5.3; 1 is straight.
    double momentum = 0;          ///< Equation 5.4; lower is better.
    double orientation = 0;       ///< Equation 5.5; 1 is best.
    double proximity = 0;         ///< Equation 5.6; 1 is best.
    double cluster_proximity = 0; ///< Equation 5.7; 1 is best.

    /// Adds `weight` times `other`.
    void add(const GestaltMetrics& other, double weight);
    [[nodiscard]] std::vector<std::pair<std::string, double>> named() const;
};

/// One transition of a scene.
struct MeasuredTransition {
    float start; ///< Seconds.
    float end;
    std::span<const Index> group_of;                ///< For each object; no_index leaves it out.
    std::span<const std::array<Index, 2>> clusters; ///< For each group, its start and its end cluster.
    /// For each group, the bundles that it gathers into and parts from; none if groups are not bundled.
    std::span<const std::array<Index, 2>> bundles{};
};

/// Every object must have a circle on a pickable layer. Samples 121 moments, with the extent scaled to
/// the unit square. Pairs are taken among the first 128 points of a group or a cluster.
GestaltMetrics measure_gestalt(const SceneData& scene, const MeasuredTransition& transition);

} // namespace convoy
