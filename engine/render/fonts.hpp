#pragma once

#include "core/vec.hpp"
#include "platform/graphics/system_font.hpp"

#include <functional>
#include <map>
#include <memory>
#include <string_view>
#include <unordered_map>

struct FT_FaceRec_;
struct FT_LibraryRec_;

namespace convoy {

constexpr float capital_height = 0.71F; ///< In text heights.
constexpr float font_units = 64 * 1024; ///< To a text height, in the outlines and advances of every face.

/// One font file.
struct Face {
    std::string bytes;
    int index = 0; ///< Within a collection.
    std::shared_ptr<FT_FaceRec_> freetype{};
};

struct Glyph {
    const Face* face;
    unsigned index;

    auto operator<=>(const Glyph&) const = default;
};

/// One line of text, from left to right. Lengths are in text heights.
struct ShapedText {
    struct PlacedGlyph {
        Glyph glyph;
        Vec2 origin;
    };
    std::vector<PlacedGlyph> glyphs;
    float width = 0;
};

/// The font that is compiled in, which has Latin, Greek and Cyrillic letters, and the system's fonts for all
/// else.
class Fonts {
public:
    using Finder = std::function<std::vector<FontFile>(char32_t)>;

    /// A font that `finder` offers is passed over if it cannot be read, or is not `usable`.
    explicit Fonts(Finder finder = find_system_fonts, std::function<bool(const Face&)> usable = {});

    [[nodiscard]] const Face& embedded() const { return *faces_.at({}); }
    /// A box, if no font has the character.
    Glyph find(char32_t character);

    /// Joins, reorders and kerns the letters as their scripts require. The result lasts until the next call.
    const ShapedText& shape(std::string_view text);

private:
    [[nodiscard]] std::unique_ptr<Face> open(std::string bytes, int index) const;
    const Face* system_face(const FontFile& file);

    Finder finder_;
    std::function<bool(const Face&)> usable_;
    std::shared_ptr<FT_LibraryRec_> library_;
    std::map<FontFile, std::unique_ptr<Face>> faces_; ///< Null for a file that cannot be used.
    std::unordered_map<char32_t, Glyph> glyphs_;
    std::map<std::string, ShapedText, std::less<>> shaped_;
};

} // namespace convoy
