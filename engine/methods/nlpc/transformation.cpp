#include "methods/nlpc/transformation.hpp"

#include "core/polyline.hpp"

#include <array>

namespace convoy::nlpc {
namespace {

/// How much of an arm of `length` there is.
float grown(float length, const Mapping& mapping, Changes changes) {
    const float small = length > mapping.stub ? mapping.stub / length : 1;
    return small * changes.shape + (1 - small) * changes.size;
}

Vec2 dot_at(const Mapping& mapping, const GraphParams& params, float moved) {
    const Vec2 way = landing(mapping, params) - mapping.dot;
    // The first axis cannot be reached by going up or down alone, so the dot starts that way and turns.
    if (params.strategy == GraphStrategy::successive && params.position == GraphPosition::vertical)
        return mapping.dot + way * Vec2(moved * moved, moved * (2 - moved));
    return mapping.dot + way * moved;
}

/// Figure 2 (b): the line is drawn from the first axis; a bent one goes by way of the dot.
Pose emanating(const Mapping& mapping, const GraphParams& params, Changes changes, Vec2 dot) {
    const Vec2 via = params.shape == GraphShape::bent ? dot : landing(mapping, params);
    const float first = glm::distance(mapping.left, via);
    const float whole = first + glm::distance(via, mapping.right);
    const float drawn = whole * grown(glm::distance(mapping.left, mapping.right), mapping, changes);
    const Vec2 joint = mapping.left + direction(via - mapping.left) * std::min(drawn, first);
    return {dot, mapping.left, joint, joint + direction(mapping.right - via) * std::max(drawn - first, 0.0F)};
}

} // namespace

StageNumbers stages_of(GraphOrder order) {
    constexpr std::array<StageNumbers, 7> of_order{
        {{0, 0, 0}, {0, 0, 0}, {1, 2, 0}, {0, 1, 2}, {0, 2, 1}, {0, 0, 1}, {1, 1, 0}}};
    return of_order.at(static_cast<std::size_t>(order));
}

int stage_count(GraphOrder order) {
    const auto [shape, size, position] = stages_of(order);
    return std::max({shape, size, position}) + 1;
}

Changes changes_at(GraphOrder order, float share) {
    const auto [shape, size, position] = stages_of(order);
    const auto within = [&](int stage) {
        return smoothstep(share * static_cast<float>(stage_count(order)) - static_cast<float>(stage));
    };
    return {within(shape), within(size), within(position)};
}

Vec2 landing(const Mapping& mapping, const GraphParams& params) {
    if (params.strategy == GraphStrategy::successive)
        return mapping.left;
    const Vec2 line = mapping.right - mapping.left;
    const float along = params.position == GraphPosition::vertical
                            ? std::clamp((mapping.dot.x - mapping.left.x) / line.x, 0.0F, 1.0F)
                            : nearest_on_segment(mapping.dot, mapping.left, mapping.right);
    return mapping.left + line * along;
}

Pose pose_at(const Mapping& mapping, const GraphParams& params, Changes changes) {
    const Vec2 dot = dot_at(mapping, params, changes.position);
    if (params.strategy == GraphStrategy::emanating)
        return emanating(mapping, params, changes, dot);
    // A bent line's arms point at the ends from where the dot is; the others lie as they will in the end.
    const bool bent = params.shape == GraphShape::bent;
    const auto tip = [&](Vec2 end) {
        const Vec2 arm = end - (bent ? dot : landing(mapping, params));
        return dot + arm * grown(glm::length(arm), mapping, changes);
    };
    return {dot, tip(mapping.left), dot, tip(mapping.right)};
}

Vec2 thickness_at(const GraphParams& params, Changes changes) {
    // The dot lasts until its last change, so that there is something to follow.
    const float remaining = 1 - std::min(changes.size, changes.position);
    if (params.shape == GraphShape::geometric)
        return {remaining,
                (1 - changes.size) * (params.strategy == GraphStrategy::emanating ? changes.shape : 1)};
    const float shrunk = params.strategy == GraphStrategy::successive
                             ? std::max(changes.shape, changes.position)
                             : changes.shape;
    return {(1 - 0.6F * shrunk) * remaining, 0};
}

} // namespace convoy::nlpc
