#pragma once

#include "methods/geotopo/replay_clock.hpp"
#include "methods/geotopo/track_lines.hpp"

// Section 4.1: the diamonds that show where everyone is.
namespace convoy::geotopo {

/// The track of the diamond of the person who has the stays from `first` up to, but not including, `end`.
/// Going through a door takes no time, so each lane borrows a little from the stays on either side, and the
/// diamond glides along it.
std::vector<Key> diamond_track(const Walk& walk, const Network& network, const Layout& layout,
                               const TrackLines& track_lines, const ReplayClock& clock, std::size_t first,
                               std::size_t end);

} // namespace convoy::geotopo
