#include "scene/basemap.hpp"

#include "scene/builder.hpp"

#include <array>

namespace convoy {
namespace {

float latitude_y(const Projection& projection, double latitude) {
    return projection.to_scene(DVec2(0, latitude)).y;
}

Layer graticule(SceneData& scene, const Box& reach, double degrees_wide) {
    const Projection& projection = scene.projection;
    const int step = degrees_wide > 150 ? 30 : degrees_wide > 40 ? 10 : 5;
    Layer layer;
    const Index style = add_style(scene, scene.colors.grid, 1.2F);
    const auto add_line = [&](Vec2 from, Vec2 to) {
        layer.strokes.push_back({add_points(scene, std::array{from, to}), style});
    };
    for (int latitude = step - 90; latitude < 90; latitude += step)
        add_line({reach.min.x, latitude_y(projection, latitude)},
                 {reach.max.x, latitude_y(projection, latitude)});
    const float greenwich = projection.to_scene(DVec2(0)).x;
    for (int longitude = -540; longitude <= 540; longitude += step)
        if (const float x = greenwich + projection.globe_width() * static_cast<float>(longitude) / 360;
            x >= reach.min.x && x <= reach.max.x)
            add_line({x, latitude_y(projection, -90)}, {x, latitude_y(projection, 90)});
    return layer;
}

} // namespace

void add_basemap(SceneData& scene, const Regions& land) {
    const Projection& projection = scene.projection;
    const float globe = projection.globe_width();
    const double degrees_wide = 360 / globe;
    if (degrees_wide < 0.5) // The map's outlines are tens of kilometres out.
        return;
    const Box reach = scene.frame.grown(std::max(std::min(globe / 2, 8.0F), 1.0F));

    Layer countries;
    const Index fill = add_style(scene, scene.colors.land, 0);
    const Index outline = add_style(scene, scene.colors.coast, 1.1F);
    for (const Region& region : land) {
        for (const Rings& polygon : unwrap_polygons(region.polygons, projection.longitude_at(reach.min.x),
                                                    projection.longitude_at(reach.max.x))) {
            countries.polygons.push_back(add_polygon(scene, projection.flat_to_scene(polygon), fill));
            for (const PointRun ring : countries.polygons.back().rings)
                countries.strokes.push_back({ring, outline, StrokeShape::loop});
        }
    }
    for (Layer layer : {graticule(scene, reach, degrees_wide), countries}) {
        layer.name = "map";
        layer.visible = degrees_wide >= 4;
        scene.layers.push_back(std::move(layer));
    }
}

} // namespace convoy
