#include <convoy/render/draw_list.hpp>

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

Index piece_count(const Stroke& stroke) {
    const Index points = stroke.points.count;
    if (points < 2)
        return 0;
    if (stroke.shape == StrokeShape::bezier)
        return (points - 1) / 3 * curve_pieces;
    return stroke.shape == StrokeShape::loop ? points : points - 1;
}

class LayerLister {
public:
    LayerLister(const Scene& scene, std::vector<DrawItem>& items)
        : scene_(scene), items_(items), taken_(items.size()) {}

    LayerBatches list(const Layer& layer, GlyphAtlas& atlas) {
        LayerBatches batches;
        for (std::size_t i = 0; i < layer.polygons.size(); ++i) {
            add(layer.polygons[i]);
            if (i + 1 == layer.polygons.size() || layer.polygons[i + 1].style != layer.polygons[i].style)
                batches.polygons.push_back(take_batch());
        }
        for (const Stroke& stroke : layer.strokes)
            add_pieces(stroke.points, static_cast<Index>(stroke.shape), stroke.style, piece_count(stroke));
        for (const Mark trail : layer.trails)
            add_pieces({trail.point, 1}, trail_shape, trail.style, trail_pieces);
        batches.strokes = take_batch();
        for (const Mark circle : layer.circles) {
            watch({circle.point, 1}, circle.style);
            items_.push_back({circle.point, circle.style, 0, 0});
        }
        batches.circles = take_batch();
        for (const Label& label : layer.labels)
            add(label, atlas);
        batches.glyphs = take_batch();
        batches.still = still_;
        return batches;
    }

private:
    Batch take_batch() {
        const Batch batch{static_cast<GLint>(taken_), static_cast<GLsizei>(items_.size() - taken_)};
        taken_ = items_.size();
        return batch;
    }

    void watch(PointRun run, Index style) {
        still_ = still_ && scene_.styles[style].size() == 1 &&
                 std::ranges::all_of(
                     std::span(scene_.points).subspan(run.first, run.count),
                     [](const Point& point) { return point.route == no_index && point.offset == no_index; });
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

    void add_pieces(PointRun points, Index shape, Index style, Index pieces) {
        watch(points, style);
        for (Index piece = 0; piece < pieces; ++piece)
            items_.push_back({points.first, points.count * 4 + shape, style, piece});
    }

    void add(const Label& label, GlyphAtlas& atlas) {
        watch({label.mark.point, 1}, label.mark.style);
        for (const GlyphQuad& glyph : atlas.lay_out(label.text, label.align)) {
            items_.push_back({label.mark.point, label.mark.style, bits(label.shift.x), bits(label.shift.y)});
            items_.push_back(corners(glyph.quad));
            items_.push_back(corners(glyph.source));
        }
    }

    const Scene& scene_;
    std::vector<DrawItem>& items_;
    std::size_t taken_;
    bool still_ = true;
};

} // namespace

DrawList make_draw_list(const Scene& scene, GlyphAtlas& atlas) {
    DrawList list;
    for (const Layer& layer : scene.layers)
        list.layers.push_back(LayerLister(scene, list.items).list(layer, atlas));
    return list;
}

} // namespace convoy
