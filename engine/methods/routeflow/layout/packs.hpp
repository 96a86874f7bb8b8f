#pragma once

#include "core/progress.hpp"
#include "core/ragged.hpp"
#include "core/vec.hpp"

namespace convoy::routeflow {

/// Where a rider is as the scan line stops at one of its evenly spaced stations.
struct Crossing {
    Vec2 place;
    Index station;
};

/// Decides who travels with whom. `crossings` has a row for each rider, of consecutive stations. Riders
/// form a pack over every stretch on which they, or the packs that they are in, would otherwise brush each
/// other. Returns, for each crossing, the one that stands for its pack at that station.
std::vector<Index> form_packs(const Ragged<Crossing>& crossings, std::span<const float> radii,
                              const Progress& progress);

} // namespace convoy::routeflow
