#include "methods/nlpc/diagram.hpp"

#include "core/text.hpp"
#include "methods/nlpc/node_splines.hpp"
#include "scene/builder.hpp"
#include "scene/label_placer.hpp"

#include <algorithm>

namespace convoy::nlpc {

void add_links(SceneData& scene, const Graph& graph, const Plot& plot, const Looks& looks) {
    const float opacity = std::clamp(5 / std::sqrt(static_cast<float>(graph.edges.size()) + 1), 0.03F, 0.6F);
    const auto fading = [&](Color color) {
        return add_style(scene, {{0, color}, {plot.timing.aligned, color.faded(0)}}, 1.3F);
    };
    const Index plain =
        fading(scene.colors.quiet_text.faded(looks.followed.count() > 0 ? opacity / 2.5F : opacity));
    const Index followed = fading(scene.colors.text.faded(std::min(2.5F * opacity, 0.8F)));

    std::vector<std::pair<Index, Index>> edges;
    for (const auto& [a, b] : graph.edges)
        edges.emplace_back(std::minmax(a, b));
    std::ranges::sort(edges);
    Layer& layer = add_layer(scene, "links");
    int repeat = 0;
    for (std::size_t i = 0; i < edges.size(); ++i) {
        constexpr int most_repeats = 8; // More would only make a smudge.
        repeat = i > 0 && edges[i] == edges[i - 1] ? repeat + 1 : 0;
        const auto [a, b] = edges[i];
        const Vec2 from = plot.mappings[a].dot;
        const Vec2 to = plot.mappings[b].dot;
        const Index style = looks.followed.holds(a) || looks.followed.holds(b) ? followed : plain;
        const float reach = looks.sizes.radii[a] * static_cast<float>(4 + repeat);
        const int ring = (repeat + 1) / 2;
        const Vec2 bulge =
            perpendicular(to - from) * 0.07F * static_cast<float>(repeat % 2 == 0 ? ring : -ring);
        if (a != b && repeat == 0)
            layer.strokes.push_back({add_points(scene, std::array{from, to}), style});
        else if (repeat <= most_repeats)
            layer.strokes.push_back(
                {add_points(scene, a == b ? std::array{from, from + Vec2(-reach, reach),
                                                       from + Vec2(reach, reach), from}
                                          : std::array{from, glm::mix(from, to, 0.3F) + bulge,
                                                       glm::mix(from, to, 0.7F) + bulge, to}),
                 style, StrokeShape::bezier});
    }
}

void add_node_labels(SceneData& scene, const Graph& graph, const Plot& plot, const Looks& looks) {
    constexpr float height = 18;
    constexpr std::size_t most_labels = 28;
    std::vector<std::size_t> degrees(graph.ids.size());
    for (const auto& edge : graph.edges)
        for (const Index end : edge)
            ++degrees[end];
    std::vector<Index> order = sequence(graph.ids.size());
    std::erase_if(order, [&](Index node) { return looks.followed.fades(node); });
    std::ranges::stable_sort(order, std::greater(), [&](Index node) { return degrees[node]; });
    order.resize(std::min(order.size(), 4 * most_labels));

    const Index passing =
        add_style(scene, {{0, scene.colors.text}, {plot.timing.aligned, scene.colors.text.faded(0)}}, height);
    const Index lasting = add_style(scene, scene.colors.text, height + 3);
    const bool few = looks.followed.count() > 0 && order.size() <= 8;
    LabelPlacer placer(scene);
    Layer& layer = add_layer(scene, "labels");
    layer.halo = 2;
    for (const Index node : order) {
        const std::string text = shortened(scene.objects[node].name(), 24);
        Point rim = scene.points[scene.objects[node].point];
        // Over a line along the top, it would pass for the title of an axis.
        const float side =
            few && std::max(plot.axes[0].heights[node], plot.axes[1].heights[node]) > 0.97F ? -1 : 1;
        rim.base.y += side * looks.sizes.radii[node];
        if (layer.labels.size() < most_labels &&
            (placer.claim(plot.mappings[node].dot + rim.base, text, height) || few))
            layer.labels.push_back(
                {text, {add_point(scene, rim), few ? lasting : passing}, 0.5F, {0, 12 * side}});
    }
}

std::vector<PointRun> add_plot_axes(SceneData& scene, const Plot& plot) {
    const Timing& timing = plot.timing;
    const std::size_t letters = std::max<std::size_t>(110 / plot.axes.size(), 6);
    std::vector<PointRun> spans;
    Layer& layer = add_layer(scene, "axes");
    layer.halo = 2;
    for (std::size_t k = 0; k < plot.axes.size(); ++k) {
        const Axis& axis = plot.axes[k];
        const auto appearing = [&](float from, float until, Color color, float size) {
            // The further axes start on top of each other, so they show only as they part.
            const float unfolding = timing.unfolded - timing.enriched;
            return k < 2 ? add_style(scene, {{from, color.faded(0)}, {until, color}}, size)
                         : add_style(scene,
                                     {{timing.enriched + 0.3F * unfolding, color.faded(0)},
                                      {timing.enriched + 0.8F * unfolding, color}},
                                     size);
        };
        const float labelled = std::min(timing.transformed, timing.enriched - 0.4F);
        const Index spline = add_axis_spline(scene, plot, k);
        const auto point_at = [&](float height) {
            return add_point(scene, {{0, plot.y_of(height)}, spline});
        };
        const PointRun span = spans.emplace_back(point_at(0), 2);
        point_at(1);
        layer.strokes.push_back({span, appearing(0, timing.aligned, scene.colors.quiet_text, 2)});
        layer.labels.push_back({as_title(axis.name, letters),
                                {span.first + 1, appearing(labelled, timing.enriched, scene.colors.text,
                                                           plot.axes.size() > 8 ? 19 : 23)},
                                0.5F,
                                {0, 34}});
        const Index tick_style =
            appearing(labelled, timing.enriched, mix(scene.colors.quiet_text, scene.colors.text, 0.6F), 18);
        const bool last = k + 1 == plot.axes.size();
        for (const Tick& tick : axis.ticks)
            layer.labels.push_back({tick.text,
                                    {point_at(static_cast<float>(tick.value)), tick_style},
                                    last ? 0.0F : 1.0F,
                                    {last ? 9 : -9, 0}});
    }
    return spans;
}

} // namespace convoy::nlpc
