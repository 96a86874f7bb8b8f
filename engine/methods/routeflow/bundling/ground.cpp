#include "methods/routeflow/bundling/ground.hpp"

#include <numbers>

namespace convoy::routeflow {
namespace {

constexpr std::int64_t ground_nodes = 256; ///< Along a side.
constexpr float ground_margin = 0.125F;    ///< Around the extent.
constexpr float ground_cell = (1 + 2 * ground_margin) / ground_nodes;

bool is_mapped(Vec2 place) {
    return std::max(std::abs(place.x - 0.5F), std::abs(place.y - 0.5F)) <
           0.5F + ground_margin - 2 * ground_cell;
}

/// One pass of a chamfer distance transform: up and to the right if `step` is 1, and back if it is -1.
void spread_distances(NodeGrid<float>& distances, std::int64_t step) {
    constexpr float diagonal = ground_cell * std::numbers::sqrt2_v<float>;
    const std::int64_t first = step > 0 ? 1 : ground_nodes - 2;
    for (std::int64_t y = first; y > 0 && y < ground_nodes - 1; y += step) {
        float* row = &distances[distances.node(0, y)];
        const float* done = &distances[distances.node(0, y - step)];
        for (std::int64_t x = 1; x < ground_nodes - 1; ++x)
            row[x] = std::min(std::min(row[x], done[x] + ground_cell),
                              std::min(done[x - 1], done[x + 1]) + diagonal);
        for (std::int64_t x = first; x > 0 && x < ground_nodes - 1; x += step)
            row[x] = std::min(row[x], row[x - step] + ground_cell);
    }
}

} // namespace

Ground::Ground(const Prepared& prepared) : distances_(ground_cell, ground_nodes, 1) {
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
                    distances_[corner.node] =
                        std::min(distances_[corner.node], std::abs(glm::dot(corner.offset, across)));
            }
        }
    }
    spread_distances(distances_, 1);
    spread_distances(distances_, -1);
}

float Ground::distance_to_tracks(Vec2 place) const {
    return is_mapped(place) ? distances_.at(place + ground_margin) : 0;
}

} // namespace convoy::routeflow
