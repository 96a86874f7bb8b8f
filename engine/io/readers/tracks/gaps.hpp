#pragma once

#include "data/trajectories.hpp"

#include <convoy/read.hpp>

namespace convoy {

/// For each object, the fixes that come after a gap; no entries at all if there is none.
///
/// With `options.max_gap`, a gap is a step that takes longer. Otherwise it is a pause, or the start of
/// another part of a line, after which the object is far from where it was; to split trips, it need not be.
/// `starts_part` tells that of an object's fix.
Ragged<Index> find_gaps(const Trajectories& data, const ReadOptions& options,
                        const std::function<bool(std::size_t object, std::size_t fix)>& starts_part);

} // namespace convoy
