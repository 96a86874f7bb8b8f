#pragma once

#include "core/progress.hpp"
#include "scene/comparison.hpp"

namespace convoy {

/// At `moments` evenly spaced times, from the scene's start to its end, among the objects under way:
/// their share of all objects; the share of them that overlap another; the mean gap between group mates,
/// which is RouteFlow's dispersion; and how much that gap changes over the whole animation at this rate, its
/// deformation. Pairs are taken among 64 evenly chosen members of a group. Overlap is tested at the scene's
/// normal radius.
std::vector<Series> measure_over_time(const SceneData& scene, std::size_t moments, const Progress& progress);

} // namespace convoy
