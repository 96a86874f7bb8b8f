#include "render/draw_list.hpp"

#include <algorithm>
#include <bit>

namespace convoy {
namespace {

constexpr Index trail_shape = 3; // Follows the values of StrokeShape.

std::uint32_t bits(float value) {
    return std::bit_cast<std::uint32_t>(value);
}
DrawItem corners(const Box& box) {
    return {bits(box.min.x), bits(box.min.y), bits(box.max.x), bits(box.max.y)};
}

bool stands_still(const Point& point) {
    return point.carrier == no_index && point.offset == no_index;
}

/// How many straight pieces keep each span of a curve within a fifth of a pixel, by Wang's formula.
Index pieces_a_span(std::span<const Point> controls, float frame_side) {
    constexpr float most = 63; // What an item has room for.
    constexpr Index if_moving = 16;
    if (!std::ranges::all_of(controls, stands_still))
        return if_moving;
    float bend = 0;
    for (std::size_t i = 1; i + 1 < controls.size(); ++i)
        if (i % 3 != 0)
            bend = std::max(
                bend, glm::length(controls[i - 1].base + controls[i + 1].base - 2.0F * controls[i].base));
    return static_cast<Index>(
        std::clamp(std::ceil(std::sqrt(0.75F * bend / (frame_side * 1e-4F))), 1.0F, most));
}

class LayerLister {
public:
    LayerLister(const SceneData& scene, std::vector<DrawItem>& items)
        : scene_(scene), items_(items), taken_(items.size()) {}

    LayerBatches list(const Layer& layer, GlyphAtlas& atlas) {
        LayerBatches batches;
        for (std::size_t i = 0; i < layer.polygons.size(); ++i) {
            add(layer.polygons[i]);
            if (i + 1 == layer.polygons.size() || layer.polygons[i + 1].style != layer.polygons[i].style)
                batches.polygons.push_back(take_batch());
        }
        for (const Stroke& stroke : layer.strokes)
            add(stroke);
        for (const Mark trail : layer.trails)
            add_pieces({trail.point, 1}, 4 + trail_shape, trail.style, trail_pieces);
        if (items_.size() > taken_) // And it ends with one.
            items_.push_back(items_.back());
        batches.strokes = take_batch();
        for (const Mark circle : layer.circles) {
            watch({circle.point, 1}, circle.style);
            for (const StyleKey& key : scene_.styles[circle.style])
                batches.largest_circle = std::max(batches.largest_circle, key.size);
            items_.push_back({circle.point, circle.style, 0, 0});
        }
        batches.circles = take_batch();
        for (const Label& label : layer.labels)
            add(label, atlas);
        batches.glyphs = take_batch();
        changes_.finish(layer.trail_seconds);
        batches.changes = std::move(changes_);
        return batches;
    }

private:
    Batch take_batch() {
        const Batch batch{static_cast<GLint>(taken_), static_cast<GLsizei>(items_.size() - taken_)};
        taken_ = items_.size();
        return batch;
    }

    [[nodiscard]] std::span<const Point> points_of(PointRun run) const {
        return std::span(scene_.points).subspan(run.first, run.count);
    }

    void watch(PointRun run, Index style) { changes_.watch(scene_, run, style); }

    void add(const Stroke& stroke) {
        const Index count = stroke.points.count;
        const auto shape = static_cast<Index>(stroke.shape);
        if (count < 2)
            return;
        if (stroke.shape == StrokeShape::bezier) {
            const Index pieces = pieces_a_span(points_of(stroke.points), scene_.frame.longer_side());
            add_pieces(stroke.points, (count / 3 * 64 + pieces) * 4 + shape, stroke.style,
                       count / 3 * pieces);
        } else {
            add_pieces(stroke.points, count * 4 + shape, stroke.style,
                       stroke.shape == StrokeShape::loop ? count : count - 1);
        }
    }

    void add(const Polygon& polygon) {
        for (const PointRun ring : polygon.rings) {
            watch(ring, polygon.style);
            // Any triangulation has the ring's winding numbers. Halving the ring again and again gives small
            // triangles along the outline, where a fan would cover the polygon many times over.
            for (Index step = 1; step + 1 < ring.count; step *= 2)
                for (Index i = 0; i + step < ring.count; i += 2 * step)
                    items_.push_back({ring.first + i, ring.first + i + step,
                                      ring.first + (i + 2 * step < ring.count ? i + 2 * step : 0),
                                      polygon.style});
        }
    }

    void add_pieces(PointRun points, Index form, Index style, Index pieces) {
        watch(points, style);
        const bool loop = form % 4 == static_cast<Index>(StrokeShape::loop);
        if (loop || items_.size() == taken_) // A strip starts with a vertex that is only a neighbour.
            items_.push_back({points.first, form, style, no_index});
        for (Index vertex = 0; vertex <= pieces + (loop ? 1 : 0); ++vertex)
            items_.push_back({points.first, form, style, vertex});
    }

    void add(const Label& label, GlyphAtlas& atlas) {
        watch({label.mark.point, 1}, label.mark.style);
        for (const GlyphQuad& glyph : atlas.lay_out(label.text, label.align)) {
            items_.push_back({label.mark.point, label.mark.style, bits(label.shift.x), bits(label.shift.y)});
            items_.push_back(corners(glyph.quad));
            items_.push_back(corners(glyph.source));
        }
    }

    const SceneData& scene_;
    std::vector<DrawItem>& items_;
    std::size_t taken_;
    Changes changes_;
};

} // namespace

DrawList make_draw_list(const SceneData& scene, GlyphAtlas& atlas) {
    DrawList list;
    for (const Layer& layer : scene.layers)
        list.layers.push_back(LayerLister(scene, list.items).list(layer, atlas));
    return list;
}

} // namespace convoy
