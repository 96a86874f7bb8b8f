#pragma once

#include "core/progress.hpp"
#include "core/ragged.hpp"
#include "methods/routeflow/bundling/paths.hpp"

// Section 4.2: the directed acyclic graph of stops, at which riders change seats.
namespace convoy::routeflow {

/// A place that some objects pass together, or where one starts or ends.
struct Stop {
    Vec2 place;
    float sweep;
    Index station = no_index; ///< None at a start or an end.
};

/// The routes of one group. Stops are numbered in the order in which the scan line meets them, and every
/// rider goes on to a higher number: so the graph has no cycle, even where tracks loop.
struct Network {
    std::vector<float> radii;  ///< For each rider.
    Ragged<Index> itineraries; ///< For each rider, its stops; the first and the last are its own.
    std::vector<Stop> stops;
    Ragged<Index> visits;        ///< For each stop, where it stands in itineraries.values().
    std::vector<Index> rider_of; ///< For each entry of itineraries.values().
};

/// Seats are this much wider than the objects on them.
constexpr float seat_margin = 1.07F;

/// `radii` are the riders'.
Network build_network(const Paths& paths, const Ragged<Vec2>& routes, std::span<const float> radii,
                      const Progress& progress);

/// Where a rider's own route is at one of its stops.
Vec2 route_at(const Paths& paths, const Ragged<Vec2>& routes, Index rider, const Stop& stop);

} // namespace convoy::routeflow
