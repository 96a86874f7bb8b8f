#include "methods/geotopo/picture.hpp"

#include "scene/builder.hpp"
#include "scene/label_placer.hpp"

#include <algorithm>

namespace convoy::geotopo {
namespace {

struct Band {
    Index count;
    Vec2 from;
    Vec2 to;
};

/// The thinnest first.
std::vector<Band> bands_of(const Network& network, const Layout& layout) {
    std::vector<Band> bands;
    for (std::size_t e = 0; e < network.edges.size(); ++e) {
        const Edge& edge = network.edges[e];
        for (const std::size_t side : {0U, 1U}) {
            const Placement& origin = layout.nodes[edge.nodes[side]];
            const Placement& target = layout.nodes[edge.nodes[1 - side]];
            if (edge.traversals[side] == 0 || (origin.detailed && target.detailed))
                continue;
            const auto [from, to] = axis_of(network, layout, edge, side);
            const Vec2 ahead = direction(to - from);
            const Vec2 aside = -perpendicular(ahead) *
                               (layout.band_offset(edge.traversals[side]) + layout.shift_of(e, side));
            bands.push_back({edge.traversals[side],
                             from + aside + ahead * (origin.detailed ? 0 : origin.core),
                             to + aside - ahead * (target.detailed ? 0 : target.core)});
        }
    }
    std::ranges::stable_sort(bands, {}, &Band::count);
    return bands;
}

void add_bands_of(SceneData& scene, Morph& morph, const Picture& picture, const Layout& layout, bool before,
                  bool after) {
    constexpr std::size_t most_counts = 45;
    constexpr int shades = 8; // Each shade is one batch for the renderer.
    const std::vector<Band> bands = bands_of(picture.network, layout);
    Layer& layer = add_layer(scene, "tracks");
    layer.halo = 2;
    std::array<Index, shades> styles{};
    for (int shade = 0; shade < shades; ++shade) {
        const float share = (static_cast<float>(shade) + 0.5F) / shades;
        styles.at(static_cast<std::size_t>(shade)) = morph.shown(
            before, after, mix(scene.colors.land, scene.colors.ramp(share), 0.5F + share / 2), 0.8F);
    }
    for (const Band& band : bands) { // Half an arrow, barbed on its outer side.
        const float width = layout.band_width(band.count);
        const Vec2 ahead = direction(band.to - band.from);
        const Vec2 right = -perpendicular(ahead) * width / 2.0F;
        const Vec2 neck =
            band.to - ahead * std::min(1.6F * width + layout.gap, glm::distance(band.from, band.to) / 2);
        const float share = std::sqrt(static_cast<float>(band.count) / static_cast<float>(layout.busiest));
        const Index style = styles.at(static_cast<std::size_t>(std::min(share * shades, shades - 1.0F)));
        const PointRun ring = add_points(
            scene, std::array{band.from - right, band.from + right, neck + right,
                              neck + right * 1.9F + direction(right) * layout.gap / 3.0F, band.to - right});
        layer.polygons.push_back({{ring}, style});
        layer.strokes.push_back({ring, style, StrokeShape::loop}); // Smooths its edges.
    }
    const Index text_style = morph.shown(before, after, scene.colors.text, 16);
    LabelPlacer placer(scene);
    for (std::size_t node = 0; node < layout.nodes.size() && layout.nodes.size() <= 300; ++node)
        if (picture.network.nodes[node].region != no_index)
            placer.claim(layout.nodes[node].centre, picture.network.nodes[node].name, 18);
    for (auto band = bands.rbegin(); band != bands.rend() && layer.labels.size() < most_counts; ++band) {
        const Vec2 place = (band->from + band->to) / 2.0F -
                           perpendicular(direction(band->to - band->from)) *
                               (layout.band_width(band->count) / 2 + 12 * pixel_length(picture.frame));
        if (placer.claim(place, std::to_string(band->count), 16))
            layer.labels.push_back(
                {std::to_string(band->count), {add_point(scene, {place}), text_style}, 0.5F});
    }
}

} // namespace

void add_bands(SceneData& scene, Morph& morph, const Picture& picture) {
    if (picture.before.layout.banded && morph.seconds() > 0)
        add_bands_of(scene, morph, picture, picture.before.layout, true, false);
    if (picture.after.layout.banded)
        add_bands_of(scene, morph, picture, picture.after.layout, false, true);
}

} // namespace convoy::geotopo
