#include "render/distance_field.hpp"

#include "core/polyline.hpp"

#include <stb_truetype.h>

namespace convoy {
namespace {

/// Calls visit(from, to) for each straight piece of the outline, in the font's units.
void for_outline(std::span<const stbtt_vertex> vertices, const std::function<void(Vec2, Vec2)>& visit) {
    Vec2 pen(0);
    for (const stbtt_vertex& vertex : vertices) {
        const Vec2 from = pen;
        const Vec2 to(vertex.x, vertex.y);
        const int pieces = vertex.type == STBTT_vmove ? 0 : vertex.type == STBTT_vline ? 1 : 8;
        Vec2 out = from;
        Vec2 in = to;
        if (vertex.type == STBTT_vcurve) {
            out = glm::mix(from, Vec2(vertex.cx, vertex.cy), 2.0F / 3);
            in = glm::mix(to, Vec2(vertex.cx, vertex.cy), 2.0F / 3);
        } else if (vertex.type == STBTT_vcubic) {
            out = {vertex.cx, vertex.cy};
            in = {vertex.cx1, vertex.cy1};
        }
        for (int k = 1; k <= pieces; ++k) {
            const Vec2 next =
                cubic_bezier(from, out, in, to, static_cast<float>(k) / static_cast<float>(pieces));
            visit(pen, next);
            pen = next;
        }
        pen = to;
    }
}

} // namespace

DistanceField make_distance_field(Glyph glyph, float texels_per_height, int padding) {
    const stbtt_fontinfo* font = glyph.face->info.get();
    const float scale = stbtt_ScaleForMappingEmToPixels(font, texels_per_height);
    glm::ivec2 low(0);
    glm::ivec2 high(0);
    stbtt_GetGlyphBitmapBox(font, glyph.index, scale, scale, &low.x, &low.y, &high.x, &high.y);
    const glm::ivec2 inner = high - low;
    if (std::min(inner.x, inner.y) <= 0 ||
        static_cast<float>(std::max(inner.x, inner.y)) > 8 * texels_per_height)
        return {};
    DistanceField field{low - padding, inner + 2 * padding, {}};
    const auto at = [&](int x, int y) { return static_cast<std::size_t>(y * field.size.x + x); };

    // How much of a texel the glyph covers tells on which side of the outline it is.
    field.texels.resize(at(0, field.size.y));
    stbtt_vertex* vertices = nullptr;
    const int count = stbtt_GetGlyphShape(font, glyph.index, &vertices);
    stbtt__bitmap coverage{inner.x, inner.y, field.size.x, &field.texels[at(padding, padding)]};
    constexpr float flatness = 0.02F; // Texels.
    stbtt_Rasterize(&coverage, flatness, vertices, count, scale, scale, 0, 0, low.x, low.y, 1, nullptr);
    const auto reach = static_cast<float>(padding);
    std::vector<float> distances(field.texels.size(), reach);
    for_outline({vertices, static_cast<std::size_t>(count)}, [&](Vec2 from, Vec2 to) {
        from = from * Vec2(scale, -scale) - Vec2(field.corner);
        to = to * Vec2(scale, -scale) - Vec2(field.corner);
        const glm::ivec2 first = glm::max(glm::ivec2(glm::min(from, to) - reach), 0);
        const glm::ivec2 end = glm::min(glm::ivec2(glm::max(from, to) + reach) + 1, field.size);
        for (int y = first.y; y < end.y; ++y)
            for (int x = first.x; x < end.x; ++x)
                distances[at(x, y)] =
                    std::min(distances[at(x, y)], distance_to_segment(Vec2(x, y) + 0.5F, from, to));
    });
    stbtt_FreeShape(font, vertices);
    for (std::size_t i = 0; i < distances.size(); ++i)
        field.texels[i] = static_cast<std::uint8_t>(
            std::lround(127.5F * (1 + (field.texels[i] >= 128 ? distances[i] : -distances[i]) / reach)));
    return field;
}

} // namespace convoy
