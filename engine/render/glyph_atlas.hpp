#pragma once

#include "core/vec.hpp"
#include "render/fonts.hpp"

#include <cstdint>
#include <map>
#include <span>
#include <string_view>
#include <vector>

namespace convoy {

struct GlyphQuad {
    Box quad;   ///< In text heights, from the label's anchor.
    Box source; ///< In the atlas, in texels.
};

/// Lays text out, and keeps a distance field of each glyph that it has met.
class GlyphAtlas {
public:
    /// How far the distance field reaches outside a glyph, in text heights.
    static constexpr float spread = 0.125F;

    /// `largest_side` is that of the largest texture.
    explicit GlyphAtlas(int largest_side);

    Fonts fonts;

    /// `align` is a Label's.
    std::vector<GlyphQuad> lay_out(std::string_view text, float align);

    /// Texels have changed whenever this has.
    [[nodiscard]] std::size_t glyph_count() const { return glyphs_.size(); }
    [[nodiscard]] glm::ivec2 size() const { return {width_, static_cast<int>(texels_.size()) / width_}; }
    [[nodiscard]] std::span<const std::uint8_t> texels() const { return texels_; }

private:
    const GlyphQuad& quad_of(Glyph glyph);

    std::map<Glyph, GlyphQuad> glyphs_;
    std::vector<std::uint8_t> texels_;
    int shelf_x_ = 0; ///< Glyphs fill shelves from left to right.
    int shelf_y_ = 0;
    int width_;
    int tallest_;
};

} // namespace convoy
