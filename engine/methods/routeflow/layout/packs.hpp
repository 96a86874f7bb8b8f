#pragma once

#include "core/progress.hpp"
#include "core/ragged.hpp"
#include "core/vec.hpp"

namespace convoy::routeflow {

/// Where a rider is as the scan line stops at a station.
struct Passage {
    Vec2 place;
    Index station; ///< Counted among those at which seats are given out.
};

/// Decides who travels with whom. `passages` has a row for each rider, of consecutive stations. Riders
/// form a pack over every stretch on which they, or the packs that they are in, would otherwise brush each
/// other. Returns, for each passage, the one that stands for its pack at that station.
std::vector<Index> form_packs(const Ragged<Passage>& passages, std::span<const float> radii,
                              const Progress& progress);

} // namespace convoy::routeflow
