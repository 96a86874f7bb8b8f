#include "methods/routeflow/build_scene.hpp"

#include "core/text.hpp"
#include "scene/basemap.hpp"
#include "scene/builder.hpp"
#include "scene/moving_labels.hpp"
#include "scene/sample.hpp"

#include <fmt/format.h>

#include <map>

namespace convoy::routeflow {
namespace {

// Seconds.
constexpr float pause = 0.2F; ///< Before the first group and after the last.
constexpr float wake = 0.2F;  ///< After it sets off, until an object has its full size and colour.
constexpr float fade = 0.3F;

/// Objects at rest are this much smaller, which draws the eye to those that move.
constexpr float resting_scale = 0.6F;

class SceneBuilder {
public:
    SceneBuilder(const Trajectories& data, const Prepared& prepared, const Choreography& choreography,
                 const ObjectColumns& columns, const Sizes& sizes, const RouteFlowParams& params,
                 const Look& look)
        : data_(data), prepared_(prepared), choreography_(choreography), sizes_(sizes), params_(params),
          columns_(columns), followed_(columns.followed), scene_(empty_scene(look)) {}

    SceneData build(const Regions& land) && {
        add_motion();
        choose_frame();
        choose_colors();
        for (std::size_t i = 0; i < data_.size(); ++i)
            colors_[i] = followed_.fades(i) ? scene_.colors.muted(colors_[i]) : colors_[i];
        if (data_.geographic)
            add_basemap(scene_, land);
        add_tracks();
        add_roads();
        add_followed_routes();
        add_resting_objects();
        add_trails();
        add_hotspots();
        add_moving_objects();
        add_labels();
        if (sizes_.legend)
            legend_.push_back(*sizes_.legend);
        add_legend(scene_, legend_, prepared_.tracks.values());
        return std::move(scene_);
    }

private:
    [[nodiscard]] float seconds(float time) const { return pause + time / static_cast<float>(params_.speed); }

    [[nodiscard]] Color group_color(Index group) const {
        return params_.color.empty() ? scene_.colors.category(group) : scene_.colors.quiet_text;
    }

    [[nodiscard]] Interval journey_seconds(Index object) const {
        const Interval journey = choreography_.roles[object].journey;
        return {seconds(journey.start), seconds(journey.end)};
    }

    /// A style that shows only while an object is under way. It takes its colour and its size from those of
    /// the object at rest as it sets off, and gives them back as it arrives.
    Index journey_style(Index object, Color before, Color during, Color after, float size,
                        float resting_size) {
        const auto [start, end] = journey_seconds(object);
        const float middle = (start + end) / 2;
        return scene_.styles.add(std::array<StyleKey, 6>{{{before.faded(0), start - pause, resting_size},
                                                          {before, start - pause, resting_size},
                                                          {during, std::min(start + wake, middle), size},
                                                          {during, std::max(end - wake, middle), size},
                                                          {after, end + pause, resting_size},
                                                          {after.faded(0), end + pause, resting_size}}});
    }

    /// A style that fades in and out with an object's journey.
    Index companion_style(Index object, Color color, float size) {
        return journey_style(object, color.faded(0), color, color.faded(0), size, size);
    }

    [[nodiscard]] Color waiting_color(Index object) const {
        const Color color = params_.color.empty() ? scene_.colors.waiting
                                                  : mix(scene_.colors.waiting, colors_[object], 0.25F);
        return followed_.holds(object)   ? colors_[object]
               : followed_.fades(object) ? mix(scene_.colors.land, color, 0.45F)
                                         : color;
    }
    [[nodiscard]] Color arrived_color(Index object) const {
        return mix(scene_.colors.land, colors_[object], followed_.holds(object) ? 1 : 0.7F);
    }

    /// Followed objects come last, so that they lie on top.
    [[nodiscard]] std::vector<Index> in_drawing_order(std::vector<Index> objects) const {
        std::ranges::stable_partition(objects, [&](Index object) { return !followed_.holds(object); });
        return objects;
    }

    void add_motion() {
        scene_.projection = prepared_.projection;
        scene_.radius = sizes_.normal;
        scene_.splines = choreography_.splines;
        for (std::size_t spline = 0; spline < scene_.splines.size(); ++spline)
            for (Key& key : scene_.splines[spline])
                key.time = seconds(key.time);
        for (std::size_t i = 0; i < data_.size(); ++i) {
            const Role& role = choreography_.roles[i];
            scene_.objects.push_back({data_.ids[i], role.group, add_point(scene_, role.point),
                                      data_.fixes[i].front(), data_.fixes[i].back()});
            scene_.routes.add(choreography_.routes[i]);
        }
        for (const Interval turn : choreography_.turns) {
            const Index group = to_index(scene_.chapters.size());
            scene_.chapters.push_back({fmt::format("Group {}", group + 1), seconds(turn.start),
                                       seconds(turn.end), group_color(group)});
        }
        scene_.duration = scene_.chapters.empty() ? 1 : seconds(choreography_.duration) + pause;
        scene_.poster = middle_of_largest_turn();
    }

    [[nodiscard]] float middle_of_largest_turn() const {
        if (scene_.chapters.empty())
            return 0;
        const Chapter& turn =
            scene_.chapters[std::ranges::max(sequence(scene_.chapters.size()), {}, [&](Index group) {
                return std::ranges::count(choreography_.roles, group, &Role::group);
            })];
        return (turn.start + turn.end) / 2;
    }

    /// The extent, with room for the packs at its edges.
    void choose_frame() {
        Box frame = prepared_.projection.extent().grown(0.025F);
        for (std::size_t i = 0; i < data_.size() && !params_.bounds; ++i) {
            const Interval journey = choreography_.roles[i].journey;
            constexpr int moments = 12;
            for (int k = 0; k <= moments; ++k)
                frame.add(sample_point(
                    scene_, scene_.objects[i].point,
                    seconds(std::lerp(journey.start, journey.end, static_cast<float>(k) / moments))));
        }
        scene_.frame = frame.grown(0.01F + std::ranges::max(sizes_.radii));
    }

    void choose_colors() {
        if (!params_.color.empty()) {
            ColorEncoding encoding = encode_color(*columns_.color, scene_.colors);
            colors_ = std::move(encoding.colors);
            legend_.push_back(std::move(encoding.legend));
            return;
        }
        std::vector<std::size_t> counts(scene_.chapters.size() + 1);
        for (const SceneObject& object : scene_.objects) {
            colors_.push_back(object.group < scene_.chapters.size() ? scene_.colors.category(object.group)
                                                                    : scene_.colors.quiet_text);
            ++counts[object.group];
        }
        LegendBlock block{counted(data_.size(), "track"), {}};
        for (Index group = 0; group < scene_.chapters.size() && scene_.chapters.size() > 1; ++group)
            block.entries.push_back(
                {fmt::format("{} ({})", scene_.chapters[group].name, fmt::group_digits(counts[group])),
                 scene_.colors.category(group), 0, group});
        legend_.push_back(std::move(block));
    }

    void add_tracks() {
        // Where tracks crowd, their ink adds up; past this many, an even sample shows as much as all would.
        constexpr std::size_t most_drawn = 3000;
        const std::size_t stride = prepared_.movers.size() / most_drawn + 1;
        const float opacity =
            std::min(2 / std::sqrt(static_cast<float>(data_.size()) / static_cast<float>(stride)), 0.4F);
        const Index style = add_style(
            scene_, scene_.colors.quiet_text.faded(followed_.count() > 0 ? opacity / 2 : opacity), 1.1F);
        Layer& layer = add_layer(scene_, "tracks");
        for (std::size_t i = 0; i < prepared_.movers.size(); i += stride)
            layer.strokes.push_back({add_points(scene_, prepared_.tracks[prepared_.movers[i]]), style});
    }

    /// Roads are opaque, so that those that meet do not darken each other. They show from their group's turn.
    void add_roads() {
        std::vector<Road> roads = choreography_.roads;
        std::ranges::stable_sort(roads, {},
                                 [](const Road& road) { return std::pair(road.group, road.riders); });
        const float thinnest = std::min(1.1F, static_cast<float>(sizes_.normal) * 200);
        std::map<std::pair<Index, Index>, Index> styles;
        Layer layer;
        for (const Road& road : roads) {
            const auto [style, is_new] = styles.try_emplace({road.group, road.riders});
            if (is_new) {
                const Chapter& turn = scene_.chapters[road.group];
                const Color color =
                    followed_.count() > 0 ? mix(scene_.colors.land, turn.color, 0.35F) : turn.color;
                const Color lit = mix(scene_.colors.land, color, road.riders > 1 ? 0.42F : 0.26F);
                const Color past = mix(scene_.colors.land, color, road.riders > 1 ? 0.16F : 0.08F);
                style->second = add_style(scene_,
                                          {{turn.start - pause, lit.faded(0)},
                                           {turn.start + fade, lit},
                                           {turn.end - fade, lit},
                                           {turn.end + pause, past}},
                                          thinnest * std::sqrt(static_cast<float>(road.riders)));
            }
            layer.strokes.push_back({add_points(scene_, road.controls), style->second, StrokeShape::bezier});
        }
        if (!roads.empty())
            add_layer(scene_, "routes").strokes = std::move(layer.strokes);
    }

    /// The whole way that each followed object goes, seat and all.
    void add_followed_routes() {
        Layer& layer = add_layer(scene_, "");
        const float opacity = std::min(2 / std::sqrt(static_cast<float>(followed_.count() + 1)), 0.8F);
        for (const Index i : prepared_.movers) {
            const auto [start, end] = journey_seconds(i);
            Polyline way;
            for (int k = 0; k <= 100 && followed_.holds(i); ++k)
                way.push_back(sample_point(scene_, scene_.objects[i].point,
                                           std::lerp(start, end, static_cast<float>(k) / 100)));
            if (!way.empty())
                layer.strokes.push_back(
                    {add_points(scene_, way), add_style(scene_, colors_[i].faded(opacity), 2)});
        }
    }

    /// Grey before the journey, and muted after it. They lie under everything that moves.
    void add_resting_objects() {
        Layer& layer = add_layer(scene_, "");
        layer.pickable = true;
        for (const Index i : in_drawing_order(sequence(data_.size()))) {
            const Color waiting = waiting_color(i);
            const Color arrived = arrived_color(i);
            const Interval journey = journey_seconds(i);
            const float size = resting_scale * sizes_.radii[i];
            const Index style = journey.end == journey.start
                                    ? add_style(scene_, arrived, size)
                                    : add_style(scene_,
                                                {{journey.start - pause, waiting},
                                                 {journey.start - pause, waiting.faded(0)},
                                                 {journey.end + pause, arrived.faded(0)},
                                                 {journey.end + pause, arrived}},
                                                size);
            layer.circles.push_back({scene_.objects[i].point, style});
        }
    }

    void add_trails() {
        constexpr std::size_t too_many = 2000; // They would only blur the picture.
        Layer& layer = add_layer(scene_, "trails", data_.size() <= too_many);
        layer.trail_seconds = 0.07F / static_cast<float>(params_.speed);
        for (const Index i : prepared_.movers)
            layer.trails.push_back({scene_.objects[i].point,
                                    companion_style(i, colors_[i].faded(0.4F), 0.7F * sizes_.radii[i])});
    }

    /// A ring for each, in its group's turn; the major ones say what happens there.
    void add_hotspots() {
        if (choreography_.roads.empty())
            return;
        Layer& layer = add_layer(scene_, "hotspots", false);
        layer.ring_width = 2;
        layer.halo = 1.5F;
        for (const Hotspot& hotspot : choreography_.hotspots) {
            const Chapter& turn = scene_.chapters[hotspot.group];
            const bool meet = hotspot.kind == HotspotKind::converging;
            const auto style = [&](Color color, float size) {
                return add_style(scene_,
                                 {{turn.start - pause, color.faded(0)},
                                  {turn.start + fade, color},
                                  {turn.end - fade, color},
                                  {turn.end + pause, color.faded(0)}},
                                 size);
            };
            const Color color = meet ? scene_.colors.text : scene_.colors.quiet_text;
            const float radius = hotspot.major ? 0.013F : 0.006F;
            layer.circles.push_back({add_point(scene_, {hotspot.place}), style(color, radius)});
            if (hotspot.major)
                layer.labels.push_back(
                    {fmt::format("{} {}", hotspot.objects, meet ? "meet" : "part"),
                     {add_point(scene_, {hotspot.place + Vec2(0, meet ? radius : -radius)}),
                      style(color, 19)},
                     0.5F,
                     {0, meet ? 14 : -14}});
        }
    }

    void add_moving_objects() {
        Layer& layer = scene_.layers.emplace_back(dot_layer(scene_));
        for (const Index i : in_drawing_order(prepared_.movers))
            layer.circles.push_back(
                {scene_.objects[i].point, journey_style(i, waiting_color(i), colors_[i], arrived_color(i),
                                                        sizes_.radii[i], resting_scale * sizes_.radii[i])});
    }

    /// Followed objects keep theirs at rest.
    void add_labels() {
        const bool column = !params_.label.empty();
        const std::vector<std::string>& texts = column ? columns_.label->texts : data_.ids;
        std::vector<MovingLabel> labels;
        for (Index i = 0; i < data_.size(); ++i) {
            if (const Interval journey = journey_seconds(i);
                !followed_.labels(i, column) || (journey.start == journey.end && !followed_.holds(i)))
                continue;
            const Index style = followed_.holds(i) ? add_style(scene_, scene_.colors.text, 20)
                                                   : companion_style(i, scene_.colors.text, 18);
            labels.push_back({texts[i], choreography_.roles[i].point, sizes_.radii[i], style});
        }
        add_moving_labels(scene_, std::move(labels));
    }

    const Trajectories& data_;
    const Prepared& prepared_;
    const Choreography& choreography_;
    const Sizes& sizes_;
    const RouteFlowParams& params_;
    const ObjectColumns& columns_;
    const Followed& followed_;
    SceneData scene_;
    std::vector<Color> colors_; ///< For each object.
    std::vector<LegendBlock> legend_;
};

} // namespace

SceneData build_scene(const Trajectories& data, const Prepared& prepared, const Choreography& choreography,
                      const ObjectColumns& columns, const Sizes& sizes, const RouteFlowParams& params,
                      const Regions& land, const Look& look) {
    return SceneBuilder(data, prepared, choreography, columns, sizes, params, look).build(land);
}

} // namespace convoy::routeflow
