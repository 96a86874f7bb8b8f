#include "methods/rhombus/waypoints.hpp"

#include "methods/rhombus/angle_cover.hpp"

#include <algorithm>
#include <numbers>

namespace convoy::rhombus {
namespace {

/// An edge as one of its vertices sees it.
struct Spoke {
    double angle;
    Vec2 far_end;
    Index edge;
};

/// Shortens a waypoint's line to the part inside a rhombus.
void clip(Waypoint& waypoint, const std::array<Vec2, 4>& corners) {
    for (std::size_t i = 0; i < corners.size(); ++i) {
        const Vec2 inwards = perpendicular(corners[(i + 1) % corners.size()] - corners[i]);
        const float depth = std::max(glm::dot(waypoint.middle - corners[i], inwards), 0.0F);
        const float rate = glm::dot(waypoint.across, inwards);
        if (rate > 0)
            waypoint.low = std::max(waypoint.low, -depth / rate);
        else if (rate < 0)
            waypoint.high = std::min(waypoint.high, -depth / rate);
    }
}

Waypoint waypoint_of(Vec2 vertex, std::span<const Spoke> spokes, Fan fan, double alpha) {
    const auto spoke = [&](std::size_t k) { return spokes[(fan.first + k) % spokes.size()]; };
    const bool wraps = fan.first + fan.count > spokes.size();
    const double bisector =
        (spoke(0).angle + spoke(fan.count - 1).angle) / 2 + (wraps ? std::numbers::pi : 0);
    float shortest = std::numeric_limits<float>::max();
    for (std::size_t k = 0; k < fan.count; ++k)
        shortest = std::min(shortest, glm::distance(vertex, spoke(k).far_end));

    const Vec2 outwards(std::cos(bisector), std::sin(bisector));
    Waypoint waypoint{vertex + outwards * shortest * waypoint_share, perpendicular(outwards), -4 * shortest,
                      4 * shortest};
    for (std::size_t k = 0; k < fan.count; ++k)
        clip(waypoint, rhombus_corners(vertex, spoke(k).far_end, alpha));
    return waypoint;
}

} // namespace

std::array<Vec2, 4> rhombus_corners(Vec2 from, Vec2 to, double alpha) {
    const Vec2 half = (to - from) / 2.0F;
    const Vec2 aside = perpendicular(half) * static_cast<float>(std::tan(alpha / 2));
    return {from, from + half - aside, to, from + half + aside};
}

Waypoints place_waypoints(const ClusterGraph& graph, double alpha) {
    Waypoints waypoints{{}, std::vector<std::array<Index, 2>>(graph.edges.size())};
    for (const End end : {source, target}) {
        std::vector<std::vector<Spoke>> spokes_of(graph.centres[end].size());
        for (Index edge = 0; edge < graph.edges.size(); ++edge) {
            const Vec2 vertex = graph.centre(edge, end);
            const Vec2 far_end = graph.centre(edge, end == source ? target : source);
            const DVec2 way = DVec2(far_end) - DVec2(vertex);
            if (glm::length(way) > 1e-6) {
                spokes_of[graph.edges[edge][end]].push_back({std::atan2(way.y, way.x), far_end, edge});
            } else { // An edge that goes nowhere has no rhombus.
                waypoints.of[edge][end] = to_index(waypoints.all.size());
                waypoints.all.push_back({vertex, {1, 0}});
            }
        }
        for (std::size_t vertex = 0; vertex < spokes_of.size(); ++vertex) {
            std::vector<Spoke>& spokes = spokes_of[vertex];
            std::ranges::stable_sort(spokes, {}, &Spoke::angle);
            std::vector<double> angles(spokes.size());
            std::ranges::transform(spokes, angles.begin(), &Spoke::angle);
            for (const Fan fan : fewest_fans(angles, alpha)) {
                for (std::size_t k = 0; k < fan.count; ++k)
                    waypoints.of[spokes[(fan.first + k) % spokes.size()].edge][end] =
                        to_index(waypoints.all.size());
                waypoints.all.push_back(waypoint_of(graph.centres[end][vertex], spokes, fan, alpha));
            }
        }
    }
    return waypoints;
}

} // namespace convoy::rhombus
