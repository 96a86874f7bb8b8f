#pragma once

#include "core/vec.hpp"

#include <vector>

namespace convoy::routeflow {

/// A control point of one station.
struct Crossing {
    Vec2 place;
    Vec2 heading;
    Index rider;
    Index point;            ///< Which of the rider's it is.
    Index clump = no_index; ///< Set by Clumps::gather().
};

/// Crossings that lie together and head the same way, taken as one: the paper's bundled portion.
struct Clump {
    Vec2 place; ///< Their mean.
    Vec2 heading;
    float mass;   ///< How many they are.
    float across; ///< Where it lies along the scan line.
};

/// The clumps of one station, in their order along the scan line.
class Clumps {
public:
    /// Reorders `crossings`. No clump is much wider than `width`.
    void gather(std::span<Crossing> crossings, float width);

    [[nodiscard]] std::span<const Clump> all() const { return clumps_; }
    [[nodiscard]] float across(Vec2 place) const { return glm::dot(place, axis_); }

private:
    Vec2 axis_{0};
    std::vector<Clump> clumps_;
};

} // namespace convoy::routeflow
