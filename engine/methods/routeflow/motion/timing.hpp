#pragma once

#include "methods/routeflow/layout/network.hpp"

// Section 4.3: scan-line timing.
namespace convoy::routeflow {

/// When each stop is passed, on a clock by which the normal speed is 1. A stop has one time, so packs meet
/// and part at the same moment.
///
/// Times start as the scan line gives them, and are then adjusted until the top speed on any leg is under
/// twice the lowest. Where the routes do not allow that, the top speed still holds and some legs are slower.
std::vector<float> time_stops(const Network& network);

} // namespace convoy::routeflow
