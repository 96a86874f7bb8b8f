#pragma once

#include "platform/graphics/system_font.hpp"

#include <functional>
#include <map>
#include <memory>
#include <string_view>
#include <unordered_map>

struct stbtt_fontinfo;

namespace convoy {

constexpr float capital_height = 0.71F; ///< In text heights.

/// One font file.
struct Face {
    std::string bytes;
    int index = 0; ///< Within a collection.
    std::shared_ptr<stbtt_fontinfo> info;
};

struct Glyph {
    const Face* face;
    int index;

    auto operator<=>(const Glyph&) const = default;
};

/// The font that is compiled in, which has Latin, Greek and Cyrillic letters, and the system's fonts for all
/// else.
class Fonts {
public:
    Fonts();

    [[nodiscard]] const Face& embedded() const { return *faces_.at({}); }
    /// A box, if no font has the character.
    Glyph find(char32_t character);

    /// Calls visit(glyph, x) for each character, and returns the width; all in text heights.
    float lay_out(std::string_view text, const std::function<void(Glyph, float)>& visit);
    float width(std::string_view text);

private:
    std::map<FontFile, std::unique_ptr<Face>> faces_; ///< Null for a file that cannot be used.
    std::unordered_map<char32_t, Glyph> glyphs_;
};

} // namespace convoy
