#pragma once

#include <convoy/core/vec.hpp>
#include <convoy/render/gl_objects.hpp>

#include <cstdint>
#include <memory>
#include <string_view>
#include <unordered_map>
#include <vector>

struct stbtt_fontinfo;

namespace convoy {

/// The TrueType file of the font that is compiled in. It has Latin, Greek and Cyrillic letters.
std::string_view embedded_font();

struct GlyphQuad {
    Box quad;   ///< In text heights, from the label's anchor.
    Box source; ///< In the atlas, in texels.
};

/// Lays text out, and keeps a distance field of each glyph that it has met.
class GlyphAtlas {
public:
    /// How far the distance field reaches outside a glyph, in text heights.
    static constexpr float spread = 0.125F;

    GlyphAtlas();
    ~GlyphAtlas();
    GlyphAtlas(const GlyphAtlas&) = delete;
    GlyphAtlas& operator=(const GlyphAtlas&) = delete;

    /// `align` is a Label's. A character that the font lacks is drawn as a box.
    std::vector<GlyphQuad> lay_out(std::string_view text, float align);

    /// Sends new glyphs to the GPU.
    void upload();
    void bind(GLuint unit) const;

private:
    const GlyphQuad& glyph(int index);

    std::unique_ptr<stbtt_fontinfo> font_;
    std::unordered_map<int, GlyphQuad> glyphs_;
    std::vector<std::uint8_t> texels_;
    int shelf_x_ = 0; ///< Glyphs fill shelves from left to right.
    int shelf_y_ = 0;
    std::size_t uploaded_glyphs_ = 0;
    GlName texture_{glGenTextures, glDeleteTextures};
};

} // namespace convoy
