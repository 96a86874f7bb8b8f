#pragma once

#include "data/regions.hpp"
#include "data/trajectories.hpp"

#include <cstdint>

// The simulation of "Geo-Topo Maps: Hybrid Visualization of Movement Data over Building Floor Plans and
// Maps", section 5.
namespace convoy {

struct SimulatedVisit {
    Index person;
    Index room;
    double enter; ///< Seconds since 1970.
    double leave;
};

struct SimulatedOffice {
    FloorPlan plan; ///< In metres.
    Trajectories walks;
    std::vector<SimulatedVisit> visits; ///< The ground truth, person by person, in time order.
};

/// Each of six people goes by the shortest ways to between 3 and 6 rooms, stays in each for 5 to 15 minutes,
/// and visits between 1 and 11 spots there, around the furniture. They wander a little as they walk.
SimulatedOffice simulate_office(std::uint32_t seed);

} // namespace convoy
