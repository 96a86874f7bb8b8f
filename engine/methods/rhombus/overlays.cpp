#include "methods/rhombus/overlays.hpp"

#include "scene/builder.hpp"

#include <numbers>

namespace convoy::rhombus {
namespace {

/// Draws, on one layer, what belongs to one transition; it shows only during that.
class Pen {
public:
    Pen(SceneData& scene, Layer& layer, const Schedule& schedule, std::size_t transition)
        : scene_(scene), layer_(layer), start_(schedule.time(transition, 0)),
          end_(schedule.time(transition, 1)), fade_(schedule.resting / 2), first_(transition == 0),
          last_(transition + 1 == scene.chapters.size()) {}

    void take(Color color, float size) {
        style_ = add_style(scene_,
                           {{start_ - 1.5F * fade_, color.faded(first_ ? 1 : 0)},
                            {start_ - fade_ / 2, color},
                            {end_ + fade_ / 2, color},
                            {end_ + 1.5F * fade_, color.faded(last_ ? 1 : 0)}},
                           size);
    }

    void line(std::span<const Vec2> places, StrokeShape shape) {
        const Index first = to_index(scene_.points.size());
        for (const Vec2 place : places)
            point(place);
        layer_.strokes.push_back({{first, to_index(places.size())}, style_, shape});
    }

    void dot(Vec2 place) { layer_.circles.push_back({point(place), style_}); }

    /// Four Bézier arcs, which the chart's aspect makes an ellipse.
    void circle(Vec2 centre, float radius) {
        constexpr float handle = 0.5523F;
        Vec2 spoke(radius, 0);
        Polyline controls{centre + spoke};
        for (int quarter = 0; quarter < 4; ++quarter, spoke = perpendicular(spoke))
            controls.insert(controls.end(),
                            {centre + spoke + perpendicular(spoke) * handle,
                             centre + perpendicular(spoke) + spoke * handle, centre + perpendicular(spoke)});
        line(controls, StrokeShape::bezier);
    }

private:
    Index point(Vec2 place) { return add_point(scene_, {place * Vec2(chart_aspect, 1)}); }

    SceneData& scene_;
    Layer& layer_;
    float start_;
    float end_;
    float fade_;
    bool first_;
    bool last_;
    Index style_ = 0;
};

/// Where there are many lines, their ink adds up.
float opacity_for(std::size_t lines) {
    return std::clamp(4 / std::sqrt(static_cast<float>(lines) + 1), 0.02F, 0.6F);
}

} // namespace

void add_overlays(SceneData& scene, const Plan& plan, const RhombusParams& params) {
    const Schedule& schedule = plan.schedule;
    const auto overlay = [&](const char* name, const auto& draw) {
        Layer& layer = add_layer(scene, name, false);
        for (std::size_t t = 0; t < plan.graphs.size(); ++t) {
            Pen pen(scene, layer, schedule, t);
            draw(pen, plan.graphs[t], plan.paths[t]);
        }
    };
    overlay("clusters", [&](Pen& pen, const ClusterGraph& graph, const Paths&) {
        for (const End end : {source, target}) {
            pen.take(end == source ? scene.colors.quiet_text.faded(0.45F) : scene.colors.text.faded(0.8F),
                     1.4F);
            for (const Vec2 centre : graph.centres[end])
                pen.circle(centre, graph.radius);
        }
    });
    overlay("rhombi", [&](Pen& pen, const ClusterGraph&, const Paths& paths) {
        pen.take(scene.colors.category(1).faded(0.7F * opacity_for(paths.group_paths.size())), 1.2F);
        for (const GroupPath& path : paths.group_paths)
            pen.line(rhombus_corners(path.start, path.end, params.alpha * std::numbers::pi / 180),
                     StrokeShape::loop);
    });
    overlay("paths", [&](Pen& pen, const ClusterGraph&, const Paths& paths) {
        pen.take(scene.colors.text.faded(opacity_for(paths.group_paths.size())), 1.5F);
        for (const GroupPath& path : paths.group_paths) {
            const auto [a, b, c, d] = carrier_keys(path);
            pen.line(std::array{a.point, a.point, b.point, b.point, b.out, c.in, c.point, c.point, d.point,
                                d.point},
                     StrokeShape::bezier);
        }
    });
    overlay("waypoint-lines", [&](Pen& pen, const ClusterGraph&, const Paths& paths) {
        pen.take(scene.colors.category(2).faded(0.8F), 1.8F);
        for (const Waypoint& waypoint : paths.waypoints.all)
            pen.line(std::array{waypoint.middle + waypoint.across * waypoint.low,
                                waypoint.middle + waypoint.across * waypoint.high},
                     StrokeShape::polyline);
    });
    overlay("waypoints", [&](Pen& pen, const ClusterGraph&, const Paths& paths) {
        pen.take(scene.colors.text, 0.003F);
        for (const Waypoint& waypoint : paths.waypoints.all)
            pen.dot(waypoint.place());
        for (const GroupPath& path :
             params.avoid ? std::span(paths.group_paths) : std::span<const GroupPath>())
            for (const Vec2 place : path.waypoints)
                pen.dot(place);
    });
}

} // namespace convoy::rhombus
