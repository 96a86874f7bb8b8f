#pragma once

#include "methods/routeflow/layout/hotspots.hpp"
#include "methods/routeflow/motion/motion.hpp"
#include "scene/scene.hpp"

namespace convoy::routeflow {

struct Interval {
    float start = 0;
    float end = 0;
};

/// One object's part.
struct Role {
    Point point;
    Index group = 0;
    Interval journey; ///< Empty for an object that never moves.
};

/// A leg to draw: a cubic Bézier.
struct Road {
    std::array<Vec2, 4> controls;
    Index riders;
    Index group;
};

/// Who is where when, without any looks: what each of the route methods produces. Its clock is one by which
/// the normal speed is 1.
struct Choreography {
    Ragged<Key> splines;
    std::vector<Role> roles;      ///< For each object.
    std::vector<Polyline> routes; ///< For each object.
    std::vector<Interval> turns;  ///< For each group that moves, when it is the one to watch.
    float duration = 0;
    std::vector<Road> roads;
    std::vector<Hotspot> hotspots;

    /// Every object stays at its start, in a group after the `groups` that move.
    Choreography(const Prepared& prepared, std::size_t groups);

    /// Gives the next group its turn, and returns when its motion starts and ends. That takes `length` at the
    /// normal speed; a very long one is sped up. Only the part `busy` may not overlap another turn.
    Interval add_turn(float length, Interval busy);
};

/// Plays the groups one after another. Each rider has an offset from a carrier that its pack shares.
Choreography choreograph(const Prepared& prepared, std::span<const Network> networks,
                         std::span<const Motion> motions, std::span<const Motion> seatless);

} // namespace convoy::routeflow
