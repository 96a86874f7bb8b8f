#include "methods/routeflow/bundling/ground.hpp"

namespace convoy::routeflow {
namespace {

constexpr std::int64_t ground_nodes = 256; ///< Along a side.
constexpr float ground_margin = 0.125F;    ///< Around the extent.
constexpr float ground_cell = (1 + 2 * ground_margin) / ground_nodes;

bool is_mapped(Vec2 place) {
    return std::max(std::abs(place.x - 0.5F), std::abs(place.y - 0.5F)) <
           0.5F + ground_margin - 2 * ground_cell;
}

// In the units of the map.
constexpr std::uint8_t straight_step = 10;
constexpr std::uint8_t diagonal_step = 14;
constexpr float ground_unit = ground_cell / straight_step;

/// One pass of a chamfer distance transform: upwards if `step` is 1, and downwards if it is -1. Along a row,
/// distances spread in leaps that double, so that no node waits for its neighbour.
void spread_distances(NodeGrid<std::uint8_t>& distances, std::int64_t step) {
    const auto plus = [](std::uint8_t a, int b) { return static_cast<std::uint8_t>(std::min(a + b, 255)); };
    std::array<std::uint8_t, ground_nodes> before{};
    for (std::int64_t y = step > 0 ? 1 : ground_nodes - 2; y > 0 && y < ground_nodes - 1; y += step) {
        std::uint8_t* row = &distances[distances.node(0, y)];
        std::copy_n(&distances[distances.node(0, y - step)], ground_nodes, before.begin());
        for (std::size_t x = 1; x + 1 < before.size(); ++x)
            row[x] = std::min({row[x], plus(before[x], straight_step),
                               plus(std::min(before[x - 1], before[x + 1]), diagonal_step)});
        for (std::size_t leap = 1; leap <= 8; leap *= 2) {
            std::copy_n(row, ground_nodes, before.begin());
            for (std::size_t x = leap; x + leap < before.size(); ++x)
                row[x] = std::min(before[x], plus(std::min(before[x - leap], before[x + leap]),
                                                  static_cast<int>(leap) * straight_step));
        }
    }
}

} // namespace

Ground::Ground(const Prepared& prepared) : distances_(ground_cell, ground_nodes, 255) {
    constexpr std::size_t most_tracks = 5000;
    constexpr float most_steps = 2000; // On one segment, most of which is then far outside the extent.
    for (const Index i : even_sample(prepared.movers.size(), most_tracks)) {
        const std::span<const Vec2> track = prepared.tracks[prepared.movers[i]];
        for (std::size_t k = 0; k + 1 < track.size(); ++k) {
            const Vec2 across = perpendicular(direction(track[k + 1] - track[k]));
            const auto steps =
                static_cast<int>(std::min(glm::distance(track[k], track[k + 1]) / ground_cell, most_steps)) +
                1;
            const Vec2 stride = (track[k + 1] - track[k]) / static_cast<float>(steps);
            for (int step = 0; step < steps; ++step) {
                const Vec2 place = track[k] + stride * (static_cast<float>(step) + 0.5F);
                if (!is_mapped(place))
                    continue;
                for (const Corner& corner : distances_.corners(place + ground_margin))
                    distances_[corner.node] = std::min(
                        distances_[corner.node],
                        static_cast<std::uint8_t>(std::abs(glm::dot(corner.offset, across)) / ground_unit));
            }
        }
    }
    spread_distances(distances_, 1);
    spread_distances(distances_, -1);
}

float Ground::distance_to_tracks(Vec2 place) const {
    return is_mapped(place) ? ground_unit * distances_.at(place + ground_margin) : 0;
}

} // namespace convoy::routeflow
