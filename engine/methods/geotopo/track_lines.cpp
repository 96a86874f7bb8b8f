#include "methods/geotopo/track_lines.hpp"

#include <numbers>

namespace convoy::geotopo {
namespace {

constexpr float turn = 2 * std::numbers::pi_v<float>;

Vec2 shift_of(const Network& network, const Layout& layout, Index node) {
    return layout.nodes[node].centre - network.nodes[node].anchor;
}

/// Lanes that leave a detailed region start where each track crossed its border, and then fall in line.
Polyline lane_after(std::span<const Walk> walks, const Network& network, const Layout& layout,
                    std::size_t i) {
    const std::array<const Stay*, 2> ends{&network.stays[i], &network.stays[i + 1]};
    const Edge& edge = network.edges[ends[0]->edge];
    const std::array<Vec2, 2> axis = axis_of(network, layout, edge, edge.side_of(ends[0]->node));
    const Vec2 ahead = direction(axis[1] - axis[0], {1, 0});
    const float offset = layout.lane_offset(network, *ends[0]);
    const Vec2 aside = -perpendicular(ahead) * offset;
    const Vec2 crossed = walks[ends[0]->person].places[ends[0]->last];
    const bool in_place = glm::distance(axis[0], axis[1]) < 1e-6F;

    std::array<Polyline, 2> halves;
    for (const std::size_t side : {0U, 1U}) {
        const Vec2 onward = side == 0 ? ahead : -ahead;
        if (layout.nodes[ends[side]->node].detailed) {
            const Placement& other = layout.nodes[ends[1 - side]->node];
            const float run =
                std::max(glm::distance(axis[0], axis[1]) - (other.detailed ? 0 : other.rim), 0.0F);
            halves[side].push_back(crossed + shift_of(network, layout, ends[side]->node));
            // A track that crossed far from the others goes straight to its arc.
            if (!in_place && glm::distance(crossed, edge.portal) < run / 2)
                halves[side].push_back(axis[side] + aside + onward * run * 0.4F);
        } else {
            const float radius = layout.ring_radius(*ends[side]);
            halves[side].push_back(axis[side] + aside +
                                   onward * std::sqrt(std::max(radius * radius - offset * offset, 0.0F)));
        }
    }
    halves[0].insert(halves[0].end(), halves[1].rbegin(), halves[1].rend());
    return halves[0];
}

/// A first or a last stay has only one lane, so its arc is a quarter turn from that; with none, three
/// quarters.
Polyline arc(Vec2 centre, float radius, std::span<const Vec2> before, std::span<const Vec2> after,
             float step) {
    const auto angle_of = [&](Vec2 place) { return std::atan2(place.y - centre.y, place.x - centre.x); };
    const float end = after.empty() ? (before.empty() ? turn / 2 : angle_of(before.back()) + turn / 4)
                                    : angle_of(after.front());
    const float start =
        before.empty() ? end - turn * (after.empty() ? 0.75F : 0.25F) : angle_of(before.back());
    const float sweep = end - start - turn * std::floor((end - start) / turn);
    const int pieces = static_cast<int>(sweep / step) + 1;
    Polyline points;
    for (int k = 0; k <= pieces; ++k) {
        const float angle = start + sweep * static_cast<float>(k) / static_cast<float>(pieces);
        points.push_back(centre + radius * Vec2(std::cos(angle), std::sin(angle)));
    }
    points.front() = before.empty() ? points.front() : before.back();
    points.back() = after.empty() ? points.back() : after.front();
    return points;
}

} // namespace

std::array<Vec2, 2> axis_of(const Network& network, const Layout& layout, const Edge& edge,
                            std::size_t from_side) {
    const auto end = [&](Index node) {
        const bool crossed = edge.traversals[0] + edge.traversals[1] > 0;
        return layout.nodes[node].detailed && crossed ? edge.portal + shift_of(network, layout, node)
                                                      : layout.nodes[node].centre;
    };
    return {end(edge.nodes[from_side]), end(edge.nodes[1 - from_side])};
}

TrackLines trace_track_lines(std::span<const Walk> walks, const Network& network, const Layout& layout) {
    TrackLines track_lines;
    for (std::size_t i = 0; i < network.stays.size(); ++i)
        track_lines.lanes.add(network.stays[i].edge == no_index ? Polyline()
                                                                : lane_after(walks, network, layout, i));
    for (std::size_t i = 0; i < network.stays.size(); ++i) {
        const Stay& stay = network.stays[i];
        const Placement& node = layout.nodes[stay.node];
        if (node.detailed) {
            const Polyline& places = walks[stay.person].places;
            for (Vec2& place : track_lines.stays[track_lines.stays.add(
                     std::span(places).subspan(stay.first, stay.last - stay.first + 1))])
                place += shift_of(network, layout, stay.node);
        } else { // Among bands, arcs are not drawn, and only guide the diamonds.
            track_lines.stays.add(arc(node.centre, layout.ring_radius(stay),
                                      i > 0 ? track_lines.lanes[i - 1] : std::span<Vec2>(),
                                      track_lines.lanes[i], turn / (layout.banded ? 8.0F : 72.0F)));
        }
    }
    return track_lines;
}

} // namespace convoy::geotopo
