#pragma once

#include "core/vec.hpp"
#include "render/fonts.hpp"
#include "render/gl_objects.hpp"

#include <cstdint>
#include <map>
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

    Fonts fonts;

    /// `align` is a Label's.
    std::vector<GlyphQuad> lay_out(std::string_view text, float align);

    /// Sends new glyphs to the GPU.
    void upload();
    void bind(GLuint unit) const;

private:
    const GlyphQuad& quad_of(Glyph glyph);

    std::map<Glyph, GlyphQuad> glyphs_;
    std::vector<std::uint8_t> texels_;
    int shelf_x_ = 0; ///< Glyphs fill shelves from left to right.
    int shelf_y_ = 0;
    std::size_t uploaded_glyphs_ = 0;
    GlName texture_{glGenTextures, glDeleteTextures};
};

} // namespace convoy
