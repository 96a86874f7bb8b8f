#include "render/fonts.hpp"

#include "core/text.hpp"

#include <convoy/error.hpp>

#include <embedded_render.hpp>
#include <raqm.h>

#include <fstream>
#include <sstream>

namespace convoy {
namespace {

constexpr FT_Int32 plain_outlines = FT_LOAD_NO_HINTING | FT_LOAD_NO_BITMAP;

/// Its index is 0 if the face lacks the character, or cannot give its outline.
Glyph glyph_in(const Face& face, char32_t character) {
    const FT_UInt index = FT_Get_Char_Index(face.freetype.get(), character);
    const bool drawable = index != 0 && FT_Load_Glyph(face.freetype.get(), index, plain_outlines) == 0 &&
                          face.freetype->glyph->format == FT_GLYPH_FORMAT_OUTLINE;
    return {&face, drawable ? index : 0};
}

} // namespace

Fonts::Fonts(Finder finder, std::function<bool(const Face&)> usable)
    : finder_(std::move(finder)), usable_(std::move(usable)) {
    if (FT_Library library = nullptr; FT_Init_FreeType(&library) == 0)
        library_.reset(library, FT_Done_FreeType);
    faces_[{}] = library_ ? open(std::string(embedded::roboto_regular_ttf()), 0) : nullptr;
    if (!faces_[{}])
        throw Error("FreeType cannot open the font that is compiled in");
}

std::unique_ptr<Face> Fonts::open(std::string bytes, int index) const {
    auto face = std::make_unique<Face>(Face{std::move(bytes), index});
    FT_Face opened = nullptr;
    if (FT_New_Memory_Face(library_.get(), reinterpret_cast<const FT_Byte*>(face->bytes.data()),
                           static_cast<FT_Long>(face->bytes.size()), index, &opened) != 0)
        return nullptr;
    face->freetype.reset(opened, FT_Done_Face);
    const bool scalable = FT_Set_Char_Size(opened, 0, static_cast<FT_F26Dot6>(font_units), 72, 72) == 0;
    return scalable && (!usable_ || usable_(*face)) ? std::move(face) : nullptr;
}

const Face* Fonts::system_face(const FontFile& file) {
    const auto [face, unread] = faces_.try_emplace(file);
    if (unread) {
        std::ostringstream bytes;
        bytes << std::ifstream(file.path, std::ios::binary).rdbuf();
        face->second = open(std::move(bytes).str(), file.index);
    }
    return face->second.get();
}

Glyph Fonts::find(char32_t character) {
    const auto [entry, is_new] = glyphs_.try_emplace(character);
    if (!is_new)
        return entry->second;
    entry->second = glyph_in(embedded(), character);
    for (const FontFile& file : entry->second.index == 0 ? finder_(character) : std::vector<FontFile>())
        if (const Face* face = system_face(file); face && glyph_in(*face, character).index != 0)
            return entry->second = glyph_in(*face, character);
    return entry->second;
}

const ShapedText& Fonts::shape(std::string_view text) {
    constexpr std::size_t most_kept = 20'000;
    if (const auto known = shaped_.find(text); known != shaped_.end())
        return known->second;
    if (shaped_.size() == most_kept)
        shaped_.clear();
    ShapedText& shaped = shaped_[std::string(text)];

    std::vector<std::uint32_t> characters;
    std::vector<const Face*> faces;
    while (!text.empty()) {
        const char32_t character = take_code_point(text);
        // Letters are shaped together only within a face, so a word's marks and joiners stay in its face.
        const bool stays =
            character > 0x7F && !faces.empty() && glyph_in(*faces.back(), character).index != 0;
        faces.push_back(stays ? faces.back() : find(character).face);
        characters.push_back(character);
    }
    const std::unique_ptr<raqm_t, void (*)(raqm_t*)> layout(raqm_create(), raqm_destroy);
    if (characters.empty() || !raqm_set_text(layout.get(), characters.data(), characters.size()))
        return shaped;
    for (std::size_t i = 0; i < faces.size(); ++i)
        raqm_set_freetype_face_range(layout.get(), faces[i]->freetype.get(), i, 1);
    raqm_set_freetype_load_flags(layout.get(), plain_outlines);
    std::size_t count = 0;
    const raqm_glyph_t* glyphs = raqm_layout(layout.get()) ? raqm_get_glyphs(layout.get(), &count) : nullptr;
    for (const raqm_glyph_t& glyph : std::span(glyphs, glyphs ? count : 0)) {
        shaped.glyphs.push_back({{faces.at(glyph.cluster), glyph.index},
                                 Vec2(shaped.width, 0) + Vec2(glyph.x_offset, glyph.y_offset) / font_units});
        shaped.width += static_cast<float>(glyph.x_advance) / font_units;
    }
    return shaped;
}

} // namespace convoy
