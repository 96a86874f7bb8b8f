#include "render/distance_field.hpp"

#include "core/polyline.hpp"

#include <ft2build.h>
#include FT_FREETYPE_H
#include FT_OUTLINE_H

#include <utility>

namespace convoy {
namespace {

/// An outline as straight pieces, in texels, with y running down.
struct Flattened {
    Vec2 pen{0};
    std::vector<std::array<Vec2, 2>> pieces;

    int curve(Vec2 out, Vec2 in, Vec2 to, int count) {
        const Vec2 from = pen;
        for (int k = 1; k <= count; ++k) {
            const Vec2 next =
                cubic_bezier(from, out, in, to, static_cast<float>(k) / static_cast<float>(count));
            pieces.push_back({std::exchange(pen, next), next});
        }
        pen = to;
        return 0;
    }
};

Vec2 in_texels(const FT_Vector* point) {
    return Vec2(point->x, -point->y) / 64.0F;
}

std::vector<std::array<Vec2, 2>> pieces_of(FT_Outline& outline) {
    using Place = const FT_Vector*;
    constexpr int pieces_a_curve = 8;
    const FT_Outline_Funcs steps{
        [](Place to, void* flat) { return static_cast<Flattened*>(flat)->curve({}, {}, in_texels(to), 0); },
        [](Place to, void* flat) { return static_cast<Flattened*>(flat)->curve({}, {}, in_texels(to), 1); },
        [](Place control, Place to, void* flat) {
            Flattened& own = *static_cast<Flattened*>(flat);
            return own.curve(glm::mix(own.pen, in_texels(control), 2.0F / 3),
                             glm::mix(in_texels(to), in_texels(control), 2.0F / 3), in_texels(to),
                             pieces_a_curve);
        },
        [](Place out, Place in, Place to, void* flat) {
            return static_cast<Flattened*>(flat)->curve(in_texels(out), in_texels(in), in_texels(to),
                                                        pieces_a_curve);
        },
        0,
        0};
    Flattened flat;
    FT_Outline_Decompose(&outline, &steps, &flat);
    return std::move(flat.pieces);
}

} // namespace

DistanceField make_distance_field(Glyph glyph, float texels_per_height, int padding) {
    FT_Face face = glyph.face->freetype.get();
    if (FT_Load_Glyph(face, glyph.index, FT_LOAD_NO_HINTING | FT_LOAD_NO_BITMAP) != 0 ||
        face->glyph->format != FT_GLYPH_FORMAT_OUTLINE)
        return {};
    FT_Outline& outline = face->glyph->outline;
    const auto scale = static_cast<FT_Fixed>(0x10000 * 64 * texels_per_height / font_units);
    const FT_Matrix to_texels{scale, 0, 0, scale};
    FT_Outline_Transform(&outline, &to_texels);
    FT_BBox box{};
    FT_Outline_Get_CBox(&outline, &box);
    const glm::ivec2 low = glm::floor(Vec2(box.xMin, -box.yMax) / 64.0F);
    const glm::ivec2 inner = glm::ivec2(glm::ceil(Vec2(box.xMax, -box.yMin) / 64.0F)) - low;
    if (std::min(inner.x, inner.y) <= 0 ||
        static_cast<float>(std::max(inner.x, inner.y)) > 8 * texels_per_height)
        return {};
    DistanceField field{low - padding, inner + 2 * padding, {}};
    const auto at = [&](int x, int y) { return static_cast<std::size_t>(y * field.size.x + x); };

    // How much of a texel the glyph covers tells on which side of the outline it is.
    field.texels.resize(at(0, field.size.y));
    FT_Outline_Translate(&outline, -64 * field.corner.x, 64 * (field.corner.y + field.size.y));
    const FT_Bitmap coverage{static_cast<unsigned>(field.size.y),
                             static_cast<unsigned>(field.size.x),
                             field.size.x,
                             field.texels.data(),
                             256,
                             FT_PIXEL_MODE_GRAY,
                             0,
                             nullptr};
    FT_Outline_Get_Bitmap(face->glyph->library, &outline, &coverage);
    FT_Outline_Translate(&outline, 0, -64 * field.size.y);
    const auto reach = static_cast<float>(padding);
    std::vector<float> distances(field.texels.size(), reach);
    for (const auto& [from, to] : pieces_of(outline)) {
        const glm::ivec2 first = glm::max(glm::ivec2(glm::min(from, to) - reach), 0);
        const glm::ivec2 end = glm::min(glm::ivec2(glm::max(from, to) + reach) + 1, field.size);
        for (int y = first.y; y < end.y; ++y)
            for (int x = first.x; x < end.x; ++x)
                distances[at(x, y)] =
                    std::min(distances[at(x, y)], distance_to_segment(Vec2(x, y) + 0.5F, from, to));
    }
    for (std::size_t i = 0; i < distances.size(); ++i)
        field.texels[i] = static_cast<std::uint8_t>(
            std::lround(127.5F * (1 + (field.texels[i] >= 128 ? distances[i] : -distances[i]) / reach)));
    return field;
}

} // namespace convoy
