#pragma once

#include "core/progress.hpp"
#include "methods/routeflow/prepare.hpp"

namespace convoy::routeflow {

struct Interval {
    float start = 0;
    float end = 0;
};

/// When one object is under way.
struct Rider {
    Index object;
    Interval sweeps;     ///< At its start and at its end.
    Index first_station; ///< The first after its start.
};

/// A group's tracks as control points: one at each end, and one at each *station*, a sweep at which the scan
/// line stops. Control points of one station are passed at the same time, and only they attract each other.
/// All this comes from the tracks alone, so no force changes it.
struct Paths {
    std::vector<float>
        stations;             ///< Their sweeps. The first is before all starts, and the last after all ends.
    std::vector<float> times; ///< For each station, on a clock by which the normal speed is 1.
    std::vector<Rider> riders;
    Ragged<Vec2> points; ///< For each rider.
    std::vector<Index>
        guides; ///< The riders that decide where the bundles run: all, or a sample of very many.

    /// The sweep at each of a rider's control points.
    void sweeps_of(std::size_t rider, std::vector<float>& sweeps) const;
    /// Which of a rider's control points lies at a station; no_index if it is not under way there.
    [[nodiscard]] Index point_at(std::size_t rider, std::size_t station) const {
        const std::size_t past_first = station - riders[rider].first_station;
        return past_first < points[rider].size() - 2 ? to_index(past_first + 1) : no_index;
    }
};

/// Where the tracks of `objects` bend together, stations lie closer and the clock runs slower.
Paths make_paths(const Prepared& prepared, std::span<const Index> objects, const Progress& progress);

/// The direction of travel at a point of a path that is not one of its ends.
inline Vec2 heading_at(std::span<const Vec2> points, std::size_t k) {
    return direction(points[k + 1] - points[k - 1]);
}

} // namespace convoy::routeflow
