#include "methods/geotopo/picture.hpp"

#include "core/text.hpp"
#include "scene/builder.hpp"
#include "scene/label_placer.hpp"

#include <numbers>

namespace convoy::geotopo {
namespace {

/// Where the middle of a node's name goes: on the node if there is room, or else at the nearest free place
/// around it.
Vec2 place_name(LabelPlacer& placer, const Placement& node, const std::string& text, float height,
                float pixel) {
    constexpr int rings = 5;
    constexpr int directions = 12;
    if (placer.claim(node.centre, text, height))
        return node.centre;
    const Vec2 half = Vec2(text_width(text), 1.3F) * height * pixel / 2.0F;
    for (int tried = 0; tried < rings * directions; ++tried) {
        const int ring = tried / directions;
        const float angle =
            std::numbers::pi_v<float> * (2 * static_cast<float>(tried % directions) / directions + 0.5F);
        const float reach = (node.detailed ? 0 : node.core) + static_cast<float>(ring) * height * pixel;
        if (const Vec2 place = node.centre + Vec2(std::cos(angle), std::sin(angle)) * (half + reach);
            placer.claim(place, text, height))
            return place;
    }
    return node.centre;
}

} // namespace

void add_names(SceneData& scene, Morph& morph, const Picture& picture) {
    constexpr std::size_t most_names = 300;
    const std::vector<Node>& nodes = picture.network.nodes;
    std::vector<Index> order = sequence(nodes.size());
    std::erase_if(order, [&](Index node) { return nodes[node].label.empty(); });
    std::ranges::stable_sort(order, std::greater(), [&](Index node) { return nodes[node].stays.size(); });
    order.resize(std::min(order.size(), most_names));
    const float height = order.size() > 60 ? 14 : 18;
    const float pixel = pixel_length(scene.frame) * scene.text_scale;
    const Index text_style = add_style(scene, scene.colors.text, height);
    const Index leader_style = add_style(scene, scene.colors.text.faded(0.5F), 1);
    std::array placers{LabelPlacer(scene), LabelPlacer(scene)};
    Layer& layer = add_layer(scene, "names");
    layer.halo = 2;
    for (const Index node : order) {
        const std::string text = shortened(nodes[node].label, 26);
        const Placement& before = picture.before.layout.nodes[node];
        const Placement& after = picture.after.layout.nodes[node];
        const Vec2 first = place_name(placers[0], before, text, height, pixel);
        const Vec2 last = place_name(placers[1], after, text, height, pixel);
        const auto leader = [&](Vec2 centre, Vec2 name) { // To the edge of the text.
            const Vec2 half = Vec2(text_width(text), 1.1F) * height * pixel / 2.0F;
            return std::array{centre, glm::clamp(centre, name - half, name + half)};
        };
        if (first != before.centre || last != after.centre)
            layer.strokes.push_back(
                {morph.points(leader(before.centre, first), leader(after.centre, last)), leader_style});
        layer.labels.push_back({text, {morph.point(first, last), text_style}, 0.5F});
    }
}

} // namespace convoy::geotopo
