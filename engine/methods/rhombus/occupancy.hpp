#pragma once

#include "core/vec.hpp"

#include <cstdint>
#include <vector>

namespace convoy::rhombus {

/// For each moment and each cell of a grid, how many points a point there would overlap.
class Occupancy {
public:
    /// `radius` is that of a normal point. Places outside `area` count as on its edge.
    Occupancy(const Box& area, float radius, std::size_t moments);

    /// Adds a point of `radius` (change = 1), or takes it away again (change = -1).
    void stamp(std::size_t moment, Vec2 place, float radius, int change);

    [[nodiscard]] unsigned at(std::size_t moment, Vec2 place) const {
        const glm::ivec2 cell = cell_of(place);
        return counts_[index(moment, cell.x, cell.y)];
    }

private:
    [[nodiscard]] glm::ivec2 cell_of(Vec2 place) const {
        return glm::clamp((place - corner_) / cell_, 0.0F, static_cast<float>(side_ - 1));
    }
    [[nodiscard]] std::size_t index(std::size_t moment, int x, int y) const {
        return moment * static_cast<std::size_t>(side_ * side_) + static_cast<std::size_t>(y * side_ + x);
    }

    Vec2 corner_;
    float radius_;
    int side_;
    float cell_;
    std::vector<std::uint16_t> counts_;
};

} // namespace convoy::rhombus
