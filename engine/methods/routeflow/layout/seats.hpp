#pragma once

#include "methods/routeflow/layout/network.hpp"

// Section 4.2: incremental layout, hotspot by hotspot.
namespace convoy::routeflow {

/// For each entry of a network's itineraries, the rider's offset from that stop.
using Seats = std::vector<Vec2>;

/// Goes through the stops in reverse topological order. Riders that go on together keep their layout, and
/// those that part here are packed around them, each on the side that it leaves by: so the first out sit
/// nearest the exit.
Seats assign_seats(const Network& network, const Progress& progress);

} // namespace convoy::routeflow
