#include "methods/rhombus/object_splines.hpp"

#include "scene/builder.hpp"
#include "scene/sample.hpp"

#include <map>

namespace convoy::rhombus {
namespace {

constexpr Vec2 stretch(chart_aspect, 1);

/// Appends one transition's keys to a spline, on the scene's clock and in its coordinates. They are made to
/// span the whole transition, so that between two, a carrier and its offsets change in step and cancel out.
void append(std::vector<Key>& spline, std::span<const Key> keys, const Schedule& schedule,
            std::size_t transition) {
    const auto add = [&](const Key& key, float share) {
        spline.push_back(
            {schedule.time(transition, share), 0, key.point * stretch, key.in * stretch, key.out * stretch});
    };
    if (keys.front().time > 0)
        add(keys.front(), 0);
    for (const Key& key : keys)
        add(key, key.time);
    if (keys.back().time < 1)
        add(keys.back(), 1);
}

/// The object's path in a transition, if it is on one.
const GroupPath* course_of(const Plan& plan, std::size_t transition, std::size_t object) {
    const Index edge = plan.graphs[transition].edge_of[object];
    const std::vector<GroupPath>& group_paths = plan.paths[transition].group_paths;
    return edge < group_paths.size() ? &group_paths[edge] : nullptr;
}

std::vector<Key> carrier_spline(const Plan& plan, std::size_t object, const Schedule& schedule) {
    std::vector<Key> spline;
    for (std::size_t t = 0; t < plan.graphs.size(); ++t) {
        if (const GroupPath* path = course_of(plan, t, object))
            append(spline, carrier_keys(*path), schedule, t);
        else
            append(spline, straight_keys(Vec2(0), Vec2(0)), schedule, t);
    }
    return spline;
}

std::vector<Key> offset_spline(const Plan& plan, std::size_t object, const Schedule& schedule,
                               ScatterMethod method) {
    std::vector<Key> spline;
    for (std::size_t t = 0; t < plan.graphs.size(); ++t) {
        const Vec2 from = plan.selection.steps[t].places[object];
        const Vec2 to = plan.selection.steps[t + 1].places[object];
        const GroupPath* path = course_of(plan, t, object);
        append(spline, path ? offset_keys(*path, from, to, method) : straight_keys(from, to), schedule, t);
    }
    return spline;
}

/// From each time step's place, along the group's curve, to the next.
Polyline route_line(const Plan& plan, std::size_t object) {
    constexpr int pieces = 4;
    Polyline line{plan.selection.steps[0].places[object] * stretch};
    for (std::size_t t = 0; t < plan.graphs.size(); ++t) {
        if (const GroupPath* path = course_of(plan, t, object)) {
            const std::array<Key, 4> keys = carrier_keys(*path);
            for (int k = 0; k <= pieces; ++k)
                line.push_back(sample_spline(keys, std::lerp(keys[1].time, keys[2].time,
                                                             static_cast<float>(k) / pieces)) *
                               stretch);
        }
        line.push_back(plan.selection.steps[t + 1].places[object] * stretch);
    }
    return line;
}

} // namespace

void add_objects(SceneData& scene, const PointFrames& data, const Plan& plan, const RhombusParams& params) {
    const Selection& selection = plan.selection;
    const Schedule schedule(params);
    std::map<std::vector<Index>, Index> routes; // By the edges taken.
    Index spare_group = plan.graphs.empty() ? 0 : to_index(plan.graphs[0].edges.size());
    for (std::size_t object = 0; object < selection.objects.size(); ++object) {
        Point point{selection.steps[0].places[object] * stretch};
        std::vector<Index> edges;
        for (const ClusterGraph& graph : plan.graphs)
            edges.push_back(graph.edge_of[object]);
        if (!edges.empty())
            point = {Vec2(0), no_index,
                     scene.splines.add(offset_spline(plan, object, schedule, params.method))};
        if (!edges.empty() && params.method != ScatterMethod::straight) {
            const auto [carrier, is_new] = routes.try_emplace(edges);
            if (is_new)
                carrier->second = scene.splines.add(carrier_spline(plan, object, schedule));
            point.carrier = carrier->second;
        }

        std::vector<Index> seen;
        for (const TimeStep& step : selection.steps)
            if (step.observations[object] != no_index)
                seen.push_back(step.observations[object]);
        scene.objects.push_back({data.ids[selection.objects[object]],
                                 edges.empty() || edges[0] == no_index ? spare_group++ : edges[0],
                                 add_point(scene, point), data.observations[seen.front()].place,
                                 data.observations[seen.back()].place});
        scene.routes.add(route_line(plan, object));
    }
}

} // namespace convoy::rhombus
