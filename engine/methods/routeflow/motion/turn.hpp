#pragma once

#include "methods/routeflow/bundling/hotspots.hpp"
#include "methods/routeflow/bundling/roads.hpp"
#include "methods/routeflow/motion/motion.hpp"
#include "scene/scene.hpp"

namespace convoy::routeflow {

/// One group's part in the film, without any looks: what each of the route methods produces. It has a clock
/// of its own, by which the normal speed is 1.
struct Turn {
    Ragged<Key> splines; ///< For each of the group's objects.
    Ragged<Vec2> routes; ///< Likewise.
    Interval span;       ///< Nothing moves outside it.
    Interval busy;       ///< The part of that which may not overlap another turn's.
    std::vector<Road> roads{};
    std::vector<Hotspot> hotspots{};
};

/// A spline for each rider, within `tolerance` times its radius of its motion.
Ragged<Key> fit_splines(const Motion& motion, std::span<const float> radii, float tolerance);

/// Sets a turn's span and its busy part, from its timetable. A river is `spread` longer. The first third of a
/// group sets off while the last third of the group before is arriving, so the film has no lulls.
void set_times(Turn& turn, std::vector<Interval> journeys, float spread);

/// A turn's place in the film.
struct Slot {
    float offset;
    float scale;      ///< Under 1 for a very long turn, which is sped up.
    Interval chapter; ///< When it is the one to watch.

    /// From the turn's clock to the film's, which starts at 0.
    [[nodiscard]] float film_time(float time) const { return offset + scale * time; }
};

/// Plays the turns one after another.
std::vector<Slot> schedule(std::span<const Turn> turns);

} // namespace convoy::routeflow
