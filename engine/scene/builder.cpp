#include <convoy/scene/builder.hpp>

#include <algorithm>

namespace convoy {
namespace {

bool counter_clockwise(std::span<const Vec2> ring) {
    double area = 0;
    for (std::size_t i = 2; i < ring.size(); ++i)
        area += glm::dot(perpendicular(ring[i - 1] - ring[0]), ring[i] - ring[0]);
    return area > 0;
}

} // namespace

Layer& add_layer(Scene& scene, std::string name, bool visible) {
    Layer& layer = scene.layers.emplace_back();
    layer.name = std::move(name);
    layer.visible = visible;
    return layer;
}

Index add_point(Scene& scene, Point point) {
    scene.points.push_back(point);
    return to_index(scene.points.size() - 1);
}

PointRun add_points(Scene& scene, std::span<const Vec2> places) {
    const PointRun run{to_index(scene.points.size()), to_index(places.size())};
    for (const Vec2 place : places)
        scene.points.push_back({place});
    return run;
}

Index add_style(Scene& scene, Color color, float size) {
    return add_style(scene, {ColorAt{0, color}}, size);
}

Index add_style(Scene& scene, std::initializer_list<ColorAt> colors, float size) {
    std::vector<StyleKey> keys;
    for (const auto& [time, color] : colors)
        keys.push_back({color, keys.empty() ? time : std::max(time, keys.back().time), size});
    return scene.styles.add(keys);
}

Polygon add_polygon(Scene& scene, const Ragged<Vec2>& rings, Index style) {
    Polygon polygon{{}, style};
    for (std::size_t i = 0; i < rings.size(); ++i) {
        const PointRun run = polygon.rings.emplace_back(add_points(scene, rings[i]));
        if (counter_clockwise(rings[i]) != (i == 0))
            std::reverse(scene.points.begin() + run.first, scene.points.end());
    }
    return polygon;
}

} // namespace convoy
