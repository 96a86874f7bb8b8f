#include "methods/rhombus/chart.hpp"

#include "core/text.hpp"
#include "methods/rhombus/dots.hpp"
#include "methods/rhombus/object_splines.hpp"
#include "methods/rhombus/overlays.hpp"
#include "scene/axes.hpp"
#include "scene/builder.hpp"
#include "scene/moving_labels.hpp"

#include <algorithm>

namespace convoy::rhombus {
namespace {

/// Each time step's name stands behind the dots, until the transition from it is half done.
void add_step_names(SceneData& scene, std::span<const TimeStep> steps, const Schedule& schedule) {
    std::size_t longest = 4;
    for (const TimeStep& step : steps)
        longest = std::max(longest, std::min<std::size_t>(step.name.size(), 30));
    const float height = std::min(300.0F, 1900 / static_cast<float>(longest)) / scene.text_scale;
    const Color shown = scene.colors.chart_grid;
    const Index middle = add_point(scene, {scene.projection.extent().centre()});
    Layer& layer = add_layer(scene, "time");
    for (std::size_t s = 0; s < steps.size(); ++s) {
        const float since = s > 0 ? schedule.time(s - 1, 0.5F) : -schedule.moving;
        const float until = schedule.time(s, 0.5F) + (s + 1 == steps.size() ? scene.duration : 0);
        const float fade = schedule.moving / 12;
        const Index style = add_style(
            scene,
            {{since, shown.faded(0)}, {since + fade, shown}, {until - fade, shown}, {until, shown.faded(0)}},
            height);
        layer.labels.push_back({shortened(steps[s].name, 30), {middle, style}, 0.5F});
    }
}

Looks choose_looks(const SceneData& scene, const PointFrames& data, const ObjectColumns& columns,
                   const Sizes& sizes, std::vector<LegendBlock>& legend) {
    Looks looks{std::vector(data.observations.size(), scene.colors.category(0)), sizes.radii};
    if (columns.color) {
        ColorEncoding encoding = encode_color(*columns.color, scene.colors);
        looks.colors = std::move(encoding.colors);
        legend.push_back(std::move(encoding.legend));
    }
    if (sizes.legend)
        legend.push_back(*sizes.legend);
    for (std::size_t i = 0; i < looks.colors.size(); ++i)
        looks.colors[i].a = columns.followed.fades(data.observations[i].object) ? 0.22F : 0.92F;
    return looks;
}

/// Larger dots lie behind smaller ones, so that none is hidden; and faded ones behind all.
void add_dots(SceneData& scene, const Plan& plan, const Followed& followed, std::span<const Index> styles,
              std::span<const float> largest) {
    std::vector<Index> order = sequence(styles.size());
    std::ranges::stable_sort(order, std::greater(), [&](Index object) {
        return std::pair(followed.fades(plan.selection.objects[object]), largest[object]);
    });
    Layer& layer = scene.layers.emplace_back(dot_layer(scene));
    for (const Index object : order)
        layer.circles.push_back({scene.objects[object].point, styles[object]});
}

/// It fades with its dot if the object is absent.
Index add_label_style(SceneData& scene, const Plan& plan, const Schedule& schedule, std::size_t object) {
    std::vector<StyleKey> keys;
    for (std::size_t s = 0; s < plan.selection.steps.size(); ++s) {
        const Color color =
            scene.colors.text.faded(plan.selection.steps[s].observations[object] != no_index ? 1 : 0);
        keys.push_back({color, schedule.time(s, 0) - schedule.resting, 20});
        keys.push_back({color, schedule.time(s, 0), 20});
    }
    return scene.styles.add(keys);
}

} // namespace

SceneData draw_chart(const PointFrames& data, const Plan& plan, const ObjectColumns& columns,
                     const Sizes& sizes, const RhombusParams& params, const Look& look) {
    const Schedule schedule(params);
    const std::vector<TimeStep>& steps = plan.selection.steps;
    SceneData scene = empty_scene(look);
    scene.projection = plan.selection.projection;
    scene.radius = sizes.normal;
    scene.duration = std::max(schedule.time(plan.graphs.size(), 0), plan.graphs.empty() ? 1.0F : 0.0F);
    for (std::size_t t = 0; t < plan.graphs.size(); ++t)
        scene.chapters.push_back({steps[t].name + " to " + steps[t + 1].name, schedule.time(t, 0),
                                  schedule.time(t, 1), scene.colors.category(0)});
    scene.poster = plan.graphs.empty() ? 0 : schedule.time(0, 0.4F);
    add_objects(scene, data, plan, params);

    const Attribute* names = columns.label;
    std::vector<float> largest(scene.objects.size());
    for (std::size_t object = 0; object < largest.size(); ++object) {
        for (const TimeStep& step : steps) {
            if (const Index seen = step.observations[object]; seen != no_index) {
                largest[object] = std::max(largest[object], sizes.radii[seen]);
                if (names && scene.objects[object].label.empty())
                    scene.objects[object].label = names->texts[seen];
            }
        }
    }

    std::vector<LegendBlock> legend;
    const Followed& followed = columns.followed;
    const Looks looks = choose_looks(scene, data, columns, sizes, legend);
    scene.frame = add_axes(scene, data.x_title, data.y_title);
    add_step_names(scene, steps, schedule);
    add_overlays(scene, plan, params);

    Layer& traces = add_layer(scene, "");
    const Index trace_style = add_style(scene, scene.colors.text.faded(0.35F), 1.5F);
    for (std::size_t object = 0; object < scene.objects.size(); ++object) {
        Polyline visited;
        for (std::size_t s = 0; s < steps.size() && followed.holds(plan.selection.objects[object]); ++s)
            visited.push_back(steps[s].places[object] * Vec2(chart_aspect, 1));
        if (!visited.empty())
            traces.strokes.push_back({add_points(scene, visited), trace_style});
    }
    add_dots(scene, plan, followed, add_dot_styles(scene, plan, looks, params), largest);
    std::vector<MovingLabel> labels;
    for (std::size_t object = 0; object < scene.objects.size(); ++object)
        if (followed.labels(plan.selection.objects[object], names != nullptr))
            labels.push_back({scene.objects[object].name(), scene.points[scene.objects[object].point],
                              largest[object], add_label_style(scene, plan, schedule, object)});
    scene.frame.max.x += labels.empty() ? 0 : 0.1F * scene.text_scale; // They run to the right of their dots.
    add_moving_labels(scene, std::move(labels));
    add_legend(scene, legend);
    return scene;
}

} // namespace convoy::rhombus
