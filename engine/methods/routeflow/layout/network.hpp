#pragma once

#include "core/progress.hpp"
#include "core/ragged.hpp"
#include "methods/routeflow/bundling/routes.hpp"
#include "methods/routeflow/prepare.hpp"

// Section 4.2: the directed acyclic graph of stops, among them the hotspots.
namespace convoy::routeflow {

/// A place that some objects pass together, or where one starts or ends.
struct Stop {
    Vec2 place;
    float sweep; ///< As in Route.
};

/// The way from one stop to the next, and how many objects take it.
struct Leg {
    Index from;
    Index to;
    Index riders;
};

/// The routes of one group. Stops are numbered in the order in which the scan line meets them, and every leg
/// leads to a higher number: so the graph has no cycle, even where tracks loop.
struct Network {
    std::vector<Index> objects; ///< Each rider's number in the data.
    std::vector<float> radii;   ///< For each rider.
    Ragged<Index> itineraries;  ///< For each rider, its stops; the first and the last are its own.
    std::vector<Stop> stops;
    Ragged<Index> visits;        ///< For each stop, where it stands in itineraries.values().
    std::vector<Index> rider_of; ///< For each entry of itineraries.values().
    std::vector<Leg> legs;       ///< Ordered by `from`, then `to`.
};

/// Seats are this much wider than the objects on them.
constexpr float seat_margin = 1.08F;

/// A network for each group. `routes` are those of prepared.movers, and `radii` those of all objects.
std::vector<Network> build_networks(const Prepared& prepared, std::span<const Route> routes,
                                    std::span<const float> radii, const Progress& progress);

} // namespace convoy::routeflow
