#include <convoy/render/glyph_atlas.hpp>

#include <convoy/core/text.hpp>

#include <embedded_render.hpp>
#include <stb_truetype.h>

namespace convoy {
namespace {

constexpr float texels_per_height = 64;
constexpr int atlas_width = 2048;
constexpr float capital_height = 0.71F; // Of the font, in text heights.

} // namespace

std::string_view embedded_font() {
    return embedded::roboto_regular_ttf();
}

GlyphAtlas::GlyphAtlas() : font_(std::make_unique<stbtt_fontinfo>()) {
    stbtt_InitFont(font_.get(), reinterpret_cast<const unsigned char*>(embedded_font().data()), 0);
}

GlyphAtlas::~GlyphAtlas() = default;

const GlyphQuad& GlyphAtlas::glyph(int index) {
    const auto [entry, is_new] = glyphs_.try_emplace(index);
    if (!is_new)
        return entry->second;
    constexpr int padding = static_cast<int>(spread * texels_per_height);
    int width = 0;
    int height = 0;
    int left = 0;
    int top = 0;
    unsigned char* field =
        stbtt_GetGlyphSDF(font_.get(), stbtt_ScaleForMappingEmToPixels(font_.get(), texels_per_height), index,
                          padding, 128, 128.0F / padding, &width, &height, &left, &top);
    if (!field) // A space.
        return entry->second;
    if (shelf_x_ + width > atlas_width) {
        shelf_x_ = 0;
        shelf_y_ = static_cast<int>(texels_.size() / atlas_width) + 1;
    }
    texels_.resize(std::max(texels_.size(), static_cast<std::size_t>(shelf_y_ + height) * atlas_width));
    for (std::ptrdiff_t row = 0; row < height; ++row)
        std::copy_n(field + row * width, width, texels_.begin() + (shelf_y_ + row) * atlas_width + shelf_x_);
    stbtt_FreeSDF(field, nullptr);

    // The font's rows run downwards, and a scene's y upwards.
    entry->second = {
        {Vec2(left, -top - height) / texels_per_height, Vec2(left + width, -top) / texels_per_height},
        {Vec2(shelf_x_, shelf_y_ + height), Vec2(shelf_x_ + width, shelf_y_)}};
    shelf_x_ += width + 1;
    return entry->second;
}

std::vector<GlyphQuad> GlyphAtlas::lay_out(std::string_view text, float align) {
    const float unit = stbtt_ScaleForMappingEmToPixels(font_.get(), 1);
    std::vector<GlyphQuad> quads;
    Vec2 pen(0, -capital_height / 2);
    for (int previous = 0; !text.empty();) {
        const int index = stbtt_FindGlyphIndex(font_.get(), static_cast<int>(take_code_point(text)));
        pen.x += unit * static_cast<float>(stbtt_GetGlyphKernAdvance(font_.get(), previous, index));
        if (const GlyphQuad& found = glyph(index); found.quad != Box{})
            quads.push_back({{found.quad.min + pen, found.quad.max + pen}, found.source});
        int advance = 0;
        stbtt_GetGlyphHMetrics(font_.get(), index, &advance, nullptr);
        pen.x += unit * static_cast<float>(advance);
        previous = index;
    }
    for (GlyphQuad& placed : quads) {
        placed.quad.min.x -= pen.x * align;
        placed.quad.max.x -= pen.x * align;
    }
    return quads;
}

void GlyphAtlas::upload() {
    if (uploaded_glyphs_ == glyphs_.size())
        return;
    uploaded_glyphs_ = glyphs_.size();
    glBindTexture(GL_TEXTURE_2D, texture_.get());
    glTexImage2D(GL_TEXTURE_2D, 0, GL_R8, atlas_width, static_cast<GLsizei>(texels_.size() / atlas_width), 0,
                 GL_RED, GL_UNSIGNED_BYTE, texels_.data());
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
}

void GlyphAtlas::bind(GLuint unit) const {
    glActiveTexture(GL_TEXTURE0 + unit);
    glBindTexture(GL_TEXTURE_2D, texture_.get());
}

} // namespace convoy
