#include "methods/nlpc/node_splines.hpp"

#include "scene/builder.hpp"
#include "scene/spline_fit.hpp"

namespace convoy::nlpc {
namespace {

/// Goes on from the end of `spline` to `place` during the accordion.
void unfold(std::vector<Key>& spline, const Timing& timing, Vec2 place) {
    if (timing.unfolded == timing.enriched)
        return;
    spline.push_back(resting_key(std::max(timing.enriched, spline.back().time), spline.back().point));
    spline.push_back(resting_key(timing.unfolded, place));
}

} // namespace

NodePoints add_node_points(SceneData& scene, const Plot& plot, std::size_t node, const GraphParams& params) {
    constexpr std::size_t steps = 48; // Stages, which are halves or thirds, end on one.
    const Mapping& mapping = plot.mappings[node];
    const Timing& timing = plot.timing;
    std::array<Pose, steps + 1> poses{};
    for (std::size_t k = 0; k <= steps; ++k)
        poses[k] = pose_at(mapping, params, changes_at(params.order, static_cast<float>(k) / steps));

    const auto track_of = [&](Vec2 Pose::*part, Vec2 end) {
        const std::size_t length = steps / timing.stages.size();
        std::array<MotionSample, steps + 1> samples{};
        std::vector<Key> spline; // Stage by stage, so that what does not move in one stands quite still.
        for (std::size_t stage = 0; stage < timing.stages.size(); ++stage) {
            const float interval =
                (timing.stages[stage].y - timing.stages[stage].x) / static_cast<float>(length);
            for (std::size_t own = 0, k = stage * length; own <= length; ++own, ++k)
                samples[own] = {
                    timing.time(node, stage, static_cast<float>(own) / static_cast<float>(length)),
                    k == steps ? end : poses[k].*part,
                    own % length == 0 ? Vec2(0) : (poses[k + 1].*part - poses[k - 1].*part) / (2 * interval)};
            for (Key& key : fit_spline(std::span(samples).first(length + 1), 3e-4F * plot.area.size().y)) {
                key.time = std::max(key.time, spline.empty() ? 0 : spline.back().time); // Against rounding.
                spline.push_back(key);
            }
        }
        unfold(
            spline, timing,
            {plot.area.min.x + (end.x - plot.area.min.x) / static_cast<float>(plot.axes.size() - 1), end.y});
        return scene.splines.add(spline);
    };
    const Vec2 landed = landing(mapping, params);
    const Index joint = track_of(&Pose::joint, landed);
    const Index right = track_of(&Pose::right, mapping.right);
    const Index dot = add_point(
        scene, {Vec2(0), params.strategy == GraphStrategy::emanating ? track_of(&Pose::dot, landed) : joint});
    const Index first = add_point(scene, {Vec2(0), track_of(&Pose::left, mapping.left)});
    add_point(scene, {Vec2(0), joint});
    add_point(scene, {Vec2(0), right});
    for (std::size_t axis = 2; axis < plot.axes.size(); ++axis) {
        // Each further point lies on the right end until it unfolds. Its offset spans all of that end's
        // spline, as a point rides its route for just so long.
        const Vec2 spread(plot.axis_x(axis) - plot.axis_x(1),
                          plot.y_of(plot.axes[axis].heights[node]) - mapping.right.y);
        std::vector<Key> offset{resting_key(0, Vec2(0))};
        unfold(offset, timing, spread);
        add_point(scene, {Vec2(0), right, scene.splines.add(offset)});
    }
    return {dot, {first, to_index(plot.axes.size() + 1)}};
}

Index add_axis_spline(SceneData& scene, const Plot& plot, std::size_t axis) {
    std::vector<Key> spline{resting_key(0, {axis == 0 ? plot.area.min.x : plot.area.max.x, 0})};
    unfold(spline, plot.timing, {plot.axis_x(axis), 0});
    return scene.splines.add(spline);
}

} // namespace convoy::nlpc
