#pragma once

#include "methods/routeflow/bundling/chain.hpp"
#include "methods/routeflow/bundling/clumps.hpp"
#include "methods/routeflow/bundling/ground.hpp"

// Section 4.1.1: attraction, spring and anchor.
namespace convoy::routeflow {

/// How far attraction reaches in one round.
struct Reach {
    float range;            ///< η in equation 1.
    std::size_t neighbours; ///< k: only this many clumps attract, the strongest.
    float leeway;    ///< Paths do not attract across ground that is farther than this from every track.
    float stiffness; ///< Of the full attraction, against springs and anchors.
};

constexpr std::size_t most_neighbours = 32;

/// Attraction, as a spring to one place.
struct Pull {
    Vec2 target{0};
    float stiffness = 0;
};

/// Equation 1, summed over the clumps of one station: it points to their mean, weighted by mass over
/// (η² + distance²)². `own_mass` is what stands at `place` and is not among the clumps.
Pull attraction(const Clumps& clumps, Vec2 place, Vec2 heading, float own_mass, const Reach& reach,
                const Ground& ground);

/// The spring and the anchor of equation 4, on one path after another.
class Tethers {
public:
    Tethers(float alpha, float beta) : alpha_(alpha), beta_(beta) {}

    /// The shape in which a track's springs are at rest: the track, with its kinks eased as α says. The
    /// paper's rest in a straight line, and so cut every bend.
    void rest_shape(std::span<const float> sweeps, std::span<const Vec2> track, std::span<Vec2> rest);

    /// Moves `route` to where the three forces balance, if the attraction is `pulls`. Its ends stay.
    void balance(std::span<const float> sweeps, std::span<const Vec2> track, std::span<const Vec2> rest,
                 std::span<const Pull> pulls, std::span<Vec2> route);

private:
    float alpha_;
    float beta_;
    Chain<Vec2> chain_;
};

} // namespace convoy::routeflow
