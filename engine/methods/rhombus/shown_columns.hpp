#pragma once

#include "methods/rhombus/chart.hpp"

namespace convoy::rhombus {

/// The axes, colour and size at each time step, each named with its step. They hold while that step is the
/// nearest. A point has no values where it is absent or its gap is bridged.
std::vector<ShownColumn> shown_columns(const PointFrames& data, const Plan& plan,
                                       const ObjectColumns& columns);

} // namespace convoy::rhombus
