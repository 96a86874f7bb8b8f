#include <convoy/scene/legend.hpp>

#include <convoy/core/text.hpp>
#include <convoy/scene/builder.hpp>
#include <convoy/scene/label_placer.hpp>

namespace convoy {
namespace {

// In pixels.
constexpr float margin = 44;
constexpr float text_height = 21;
constexpr float row_height = 30;
constexpr float dot_radius = 7;

constexpr std::size_t longest_text = 28;

/// A dot that stands for a size has that size in a 16:9 picture of the whole frame.
float radius_of(const Scene& scene, const LegendEntry& entry) {
    return entry.scale > 0 ? entry.scale * static_cast<float>(scene.radius) / pixel_length(scene.frame)
                           : dot_radius;
}

Index entry_style(Scene& scene, const LegendEntry& entry, Color color, float size) {
    if (entry.chapter == no_index)
        return add_style(scene, color, size);
    constexpr float fade = 0.25F;
    const Chapter& chapter = scene.chapters[entry.chapter];
    const Color dim = mix(scene.background, color, 0.5F);
    return add_style(scene,
                     {{chapter.start - fade, dim},
                      {chapter.start, color},
                      {chapter.end, color},
                      {chapter.end + fade, dim}},
                     size);
}

} // namespace

void add_legend(Scene& scene, std::span<const LegendBlock> blocks) {
    Layer layer;
    layer.name = "legend";
    layer.pinned = Vec2(0, 1);
    layer.halo = 2;
    const Index title_style = add_style(scene, theme::quiet_text, text_height);
    float top = -margin;
    for (const LegendBlock& block : blocks) {
        layer.labels.push_back({as_title(block.title, longest_text),
                                {add_point(scene, {{margin, top - row_height / 2}}), title_style}});
        top -= row_height + 4;
        float widest = dot_radius;
        for (const LegendEntry& entry : block.entries)
            widest = std::max(widest, radius_of(scene, entry));
        for (const LegendEntry& entry : block.entries) {
            const float radius = radius_of(scene, entry);
            const float height = std::max(row_height, 2 * radius + 8);
            const Index point = add_point(scene, {{margin + widest, top - height / 2}});
            layer.circles.push_back({point, entry_style(scene, entry, entry.color, radius)});
            layer.labels.push_back({shortened(entry.text, longest_text),
                                    {point, entry_style(scene, entry, theme::text, text_height)},
                                    0,
                                    {widest + 12, 0}});
            top -= height;
        }
        top -= row_height * 0.7F;
    }
    scene.layers.push_back(std::move(layer));
}

} // namespace convoy
