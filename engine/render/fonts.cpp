#include "render/fonts.hpp"

#include "core/text.hpp"

#include <embedded_render.hpp>
#include <stb_truetype.h>

#include <fstream>
#include <sstream>

namespace convoy {
namespace {

std::unique_ptr<Face> open_face(std::string bytes, int index) {
    auto face = std::make_unique<Face>(Face{std::move(bytes), index, std::make_shared<stbtt_fontinfo>()});
    const auto* data = reinterpret_cast<const unsigned char*>(face->bytes.data());
    const int offset = face->bytes.size() < 16 ? -1 : stbtt_GetFontOffsetForIndex(data, index);
    return offset >= 0 && stbtt_InitFont(face->info.get(), data, offset) != 0 ? std::move(face) : nullptr;
}

} // namespace

Fonts::Fonts() {
    faces_[{}] = open_face(std::string(embedded::roboto_regular_ttf()), 0);
}

Glyph Fonts::find(char32_t character) {
    const auto in = [character](const Face& face) {
        return Glyph{&face, stbtt_FindGlyphIndex(face.info.get(), static_cast<int>(character))};
    };
    const auto [entry, is_new] = glyphs_.try_emplace(character);
    if (!is_new)
        return entry->second;
    entry->second = in(embedded());
    if (const std::optional<FontFile> file =
            entry->second.index == 0 ? find_system_font(character) : std::nullopt) {
        const auto [face, unread] = faces_.try_emplace(*file);
        if (unread) {
            std::ostringstream bytes;
            bytes << std::ifstream(file->path, std::ios::binary).rdbuf();
            face->second = open_face(std::move(bytes).str(), file->index);
        }
        if (face->second && in(*face->second).index != 0)
            entry->second = in(*face->second);
    }
    return entry->second;
}

float Fonts::lay_out(std::string_view text, const std::function<void(Glyph, float)>& visit) {
    float x = 0;
    for (Glyph previous{}; !text.empty();) {
        const Glyph glyph = find(take_code_point(text));
        const stbtt_fontinfo* font = glyph.face->info.get();
        const float unit = stbtt_ScaleForMappingEmToPixels(font, 1);
        if (previous.face == glyph.face)
            x += unit * static_cast<float>(stbtt_GetGlyphKernAdvance(font, previous.index, glyph.index));
        visit(glyph, x);
        int advance = 0;
        stbtt_GetGlyphHMetrics(font, glyph.index, &advance, nullptr);
        x += unit * static_cast<float>(advance);
        previous = glyph;
    }
    return x;
}

float Fonts::width(std::string_view text) {
    return lay_out(text, [](Glyph, float) {});
}

} // namespace convoy
