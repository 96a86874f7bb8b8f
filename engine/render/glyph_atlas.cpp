#include "render/glyph_atlas.hpp"

#include "render/distance_field.hpp"

namespace convoy {
namespace {

constexpr float texels_per_height = 64;

} // namespace

GlyphAtlas::GlyphAtlas(int largest_side) : width_(std::min(largest_side, 4096)), tallest_(largest_side) {}

const GlyphQuad& GlyphAtlas::quad_of(Glyph glyph) {
    const auto [entry, is_new] = glyphs_.try_emplace(glyph);
    if (!is_new)
        return entry->second;
    const auto [corner, size, field] =
        make_distance_field(glyph, texels_per_height, static_cast<int>(spread * texels_per_height));
    if (shelf_x_ + size.x > width_) {
        shelf_x_ = 0;
        shelf_y_ = this->size().y + 1;
    }
    if (field.empty() ||
        shelf_y_ + size.y > tallest_) // A space, or one of thousands of different characters.
        return entry->second;
    texels_.resize(std::max(texels_.size(), static_cast<std::size_t>((shelf_y_ + size.y) * width_)));
    for (std::ptrdiff_t row = 0; row < size.y; ++row)
        std::copy_n(field.begin() + row * size.x, size.x,
                    texels_.begin() + (shelf_y_ + row) * width_ + shelf_x_);

    // The font's rows run downwards, and a scene's y upwards.
    entry->second = {{Vec2(corner.x, -corner.y - size.y) / texels_per_height,
                      Vec2(corner.x + size.x, -corner.y) / texels_per_height},
                     {Vec2(shelf_x_, shelf_y_ + size.y), Vec2(shelf_x_ + size.x, shelf_y_)}};
    shelf_x_ += size.x + 1;
    return entry->second;
}

std::vector<GlyphQuad> GlyphAtlas::lay_out(std::string_view text, float align) {
    std::vector<GlyphQuad> quads;
    const ShapedText& shaped = fonts.shape(text);
    for (const auto& [glyph, origin] : shaped.glyphs) {
        const Vec2 pen = origin - Vec2(shaped.width * align, capital_height / 2);
        if (const GlyphQuad& found = quad_of(glyph); found.quad != Box{})
            quads.push_back({{found.quad.min + pen, found.quad.max + pen}, found.source});
    }
    return quads;
}

} // namespace convoy
