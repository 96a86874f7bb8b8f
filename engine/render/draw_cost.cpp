#include "render/draw_cost.hpp"

#include "scene/label_placer.hpp"
#include "scene/sample.hpp"

namespace convoy {
namespace {

constexpr float vertex_cost = 60;
constexpr float primitive_cost = 120;
constexpr float block = 5; ///< Pixels are shaded in blocks, so a shape costs as if it were this much wider.

/// The middle one of the slices in which it is seen.
float typical_time(const Activity& activity, const Slicer& slicer) {
    std::size_t slice = 0;
    for (std::size_t left = activity.seen.count() / 2; slice + 1 < slicer.count(); ++slice)
        if (activity.seen[slice] && left-- == 0)
            break;
    return (static_cast<float>(slice) + 0.5F) / slicer.rate();
}

} // namespace

float estimate_cost(const SceneData& scene, const DrawList& list, const Batch& batch) {
    const Draw& draw = batch.draw;
    const LayerSettings& layer = scene.layers[draw.layer];
    const float scale = layer.pinned ? 1 : 1 / std::max(pixel_length(scene.frame), 1e-9F);
    const float time = typical_time(batch.activity, list.slicer);
    const auto place_of = [&](Index mark) {
        return scale * sample_point(scene, list.marks[mark].point, time);
    };
    const std::vector<Index> sample = even_sample(draw.marks.count, 8);
    const auto items = static_cast<float>(draw.items.count);
    const float size =
        draw.largest *
        (draw.shape == Shape::circles || draw.shape == Shape::trails || layer.scene_widths ? scale : 1);

    if (draw.shape == Shape::glyphs)
        return items * (2 * vertex_cost + primitive_cost + size * size / 2);
    if (draw.shape == Shape::circles)
        return static_cast<float>(draw.marks.count) *
               (vertex_cost + primitive_cost +
                std::min(4 * (size + block / 2) * (size + block / 2), picture_cost));
    if (draw.shape == Shape::polygons) {
        Box box;
        for (const Index mark : sample)
            box.add(place_of(draw.marks.first + mark));
        return items * (6 * vertex_cost + 2 * primitive_cost) +
               std::min(box.size().x * box.size().y, picture_cost);
    }
    const float primitives = draw.shape == Shape::hairlines ? 1 : 2;
    float cost = 0;
    for (const Index offset : sample) {
        const Index mark = draw.marks.first + offset;
        cost += 2 * primitives * primitives * vertex_cost;
        if ((list.marks[mark].flags & DrawnMark::starts_piece) != 0)
            cost += primitives * primitive_cost +
                    (std::min(glm::distance(place_of(mark), place_of(mark + 1)), 1920.0F) + size) *
                        (size + primitives * block);
    }
    return cost * static_cast<float>(draw.marks.count) / static_cast<float>(sample.size());
}

} // namespace convoy
