#pragma once

#include "methods/nlpc/axis.hpp"

// What the values on the axes say about the nodes, and about each other.
namespace convoy::nlpc {

/// How far out a node lies, on the axis of numbers where it lies farthest.
struct Extreme {
    float deviations = 0; ///< From the mean, in standard deviations.
    Index axis = 0;
};

std::vector<Extreme> find_extremes(std::span<const Axis> axes);

/// The few nodes that lie over three deviations out, the farthest first.
std::vector<Index> find_outliers(std::span<const Extreme> extremes);

/// Starts with the two axes that correlate most, whatever the sign, and then adds at either end the one that
/// correlates most with it.
void order_by_correlation(std::vector<Axis>& axes);

} // namespace convoy::nlpc
