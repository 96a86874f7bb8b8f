#include "methods/rhombus/object_splines.hpp"

#include "core/parallel.hpp"
#include "methods/rhombus/point_path.hpp"
#include "scene/builder.hpp"
#include "scene/sample.hpp"

#include <numbers>

namespace convoy::rhombus {
namespace {

constexpr Vec2 stretch(chart_aspect, 1);

/// Appends one transition's way to a spline, on the scene's clock and in its coordinates.
void append(std::vector<Key>& spline, std::span<const MotionSample> way, const Schedule& schedule,
            std::size_t transition) {
    for (std::size_t k = 0; k < way.size(); ++k) {
        const auto handle = [&](std::size_t towards) {
            return (way[k].place + way[k].velocity * ((way[towards].time - way[k].time) / 3)) * stretch;
        };
        const Vec2 out = handle(std::min(k + 1, way.size() - 1));
        if (k == 0 && transition > 0 && schedule.flows()) // The last key is at this very time.
            spline.back().out = out;
        else
            spline.push_back({schedule.time(transition, way[k].time), 0, way[k].place * stretch,
                              handle(k > 0 ? k - 1 : 0), out});
    }
}

WayLimits limits_of(const Selection& selection, const RhombusParams& params) {
    constexpr float unseen = 0.005F;      // Of an axis.
    constexpr double spare_detour = 0.08; // Over that of the rhombus's own sides.
    Box range;
    for (const TimeStep& step : selection.steps)
        for (const Vec2 place : step.places)
            range.add(place);
    return {{range.min - unseen * range.size(), range.max + unseen * range.size()},
            static_cast<float>(1 / std::cos(params.alpha * std::numbers::pi / 360) + spare_detour)};
}

/// The object's path in a transition, if it is on one.
const GroupPath* group_path_of(const Plan& plan, std::size_t transition, std::size_t object) {
    const Index edge = plan.graphs[transition].edge_of[object];
    const std::vector<GroupPath>& group_paths = plan.paths[transition].group_paths;
    return edge < group_paths.size() ? &group_paths[edge] : nullptr;
}

Ragged<Key> object_splines(const Plan& plan, const RhombusParams& params) {
    const Selection& selection = plan.selection;
    const WayLimits limits = limits_of(selection, params);
    const auto make_spline = [&, way = std::vector<MotionSample>()](std::size_t object,
                                                                    std::vector<Key>& spline) mutable {
        for (std::size_t t = 0; t < plan.graphs.size(); ++t) {
            const Trip trip{selection.steps[t].places[object], selection.steps[t + 1].places[object],
                            !plan.schedule.flows()};
            const glm::bvec2 turns(selection.changes_axis(t, 0), selection.changes_axis(t, 1));
            if (const GroupPath* path = group_path_of(plan, t, object)) {
                go_with_group(trip, *path, params.method, way);
                if (!params.exact && params.method == ScatterMethod::separated)
                    rein_in(trip, limits, way);
            } else if (params.method == ScatterMethod::rotate && (turns.x || turns.y) &&
                       selection.steps[t].sightings[object].shown() &&
                       selection.steps[t + 1].sightings[object].shown()) {
                go_by_rotation(trip, turns, way);
            } else {
                go_straight(trip, way);
            }
            append(spline, way, plan.schedule, t);
        }
    };
    return parallel_rows<Key>(plan.graphs.empty() ? 0 : selection.objects.size(), make_spline);
}

/// From each time step's place, along the group's curve, to the next.
Polyline route_line(const Plan& plan, std::size_t object) {
    constexpr int pieces = 4;
    Polyline line{plan.selection.steps[0].places[object] * stretch};
    for (std::size_t t = 0; t < plan.graphs.size(); ++t) {
        if (const GroupPath* path = group_path_of(plan, t, object)) {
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
    scene.splines = object_splines(plan, params);
    Index spare_group = plan.graphs.empty() ? 0 : to_index(plan.graphs[0].edges.size());
    for (Index object = 0; object < selection.objects.size(); ++object) {
        const Point point =
            plan.graphs.empty() ? Point{selection.steps[0].places[object] * stretch} : Point{Vec2(0), object};
        const Index edge = plan.graphs.empty() ? no_index : plan.graphs[0].edge_of[object];
        // Where it is absent, it waits at the nearest place that it has on the chart.
        const auto value_at = [&](const TimeStep& end, auto first, auto last) {
            const auto seen = std::find_if(
                first, last, [&](const TimeStep& step) { return step.sightings[object].observed(); });
            return seen != last && seen->titles == end.titles && !selection.values.empty()
                       ? selection.values[seen->sightings[object].before]
                       : end.projection.to_input(end.places[object] * stretch);
        };
        scene.objects.push_back(
            {data.ids[selection.objects[object]], edge == no_index ? spare_group++ : edge,
             add_point(scene, point),
             value_at(selection.steps.front(), selection.steps.begin(), selection.steps.end()),
             value_at(selection.steps.back(), selection.steps.rbegin(), selection.steps.rend())});
        scene.routes.add(route_line(plan, object));
    }
}

} // namespace convoy::rhombus
