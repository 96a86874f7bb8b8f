#pragma once

#include "core/progress.hpp"
#include "methods/geotopo/site.hpp"

#include <algorithm>

namespace convoy::geotopo {

struct Visit {
    Index region; ///< no_index outside all regions.
    Index first;  ///< Of the walk's fixes. A visit's last is the next one's first, unless a gap lies between.
    Index last;
};

/// A track, with a fix added wherever it crosses a border, and at short steps where space is split into
/// segments.
struct Walk {
    Polyline places;
    std::vector<double> times; ///< Seconds; the number of the fix, for data without times.
    std::vector<Visit> visits;
    std::vector<Index> gaps{}; ///< The fixes that were reached unobserved, in order.

    [[nodiscard]] bool follows_gap(std::size_t fix) const { return std::ranges::binary_search(gaps, fix); }
};

/// Between two fixes, a track is straight and steady in the input's coordinates. A visit shorter than
/// `min_stay` counts as part of the one before it, or at the start, of the one after.
std::vector<Walk> split_into_visits(const Trajectories& data, const Site& site, double min_stay,
                                    const Progress& progress);

} // namespace convoy::geotopo
