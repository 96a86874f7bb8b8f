#include "support.hpp"

#include "render/fonts.hpp"

#include <algorithm>

using namespace convoy;

namespace {

std::vector<Glyph> glyphs_of(Fonts& fonts, std::string_view text) {
    std::vector<Glyph> glyphs;
    for (const ShapedText::PlacedGlyph& placed : fonts.shape(text).glyphs) {
        CHECK(placed.glyph.index != 0);
        glyphs.push_back(placed.glyph);
    }
    return glyphs;
}

} // namespace

TEST_CASE("Hebrew runs from right to left, and the Latin and the digits beside it do not") {
    Fonts fonts;
    CHECK((glyphs_of(fonts, "a \u05D0\u05D1 12") ==
           std::vector{fonts.find('a'), fonts.find(' '), fonts.find('1'), fonts.find('2'), fonts.find(' '),
                       fonts.find(0x05D1), fonts.find(0x05D0)}));
}

TEST_CASE("an Arabic letter has one form at the start of a word, one within it and one at its end") {
    Fonts fonts;
    std::vector<Glyph> forms = glyphs_of(fonts, "\u0647\u0647\u0647");
    forms.push_back(fonts.find(0x0647));
    std::ranges::sort(forms);
    CHECK(std::unique(forms.begin(), forms.end()) - forms.begin() == 4);
}

TEST_CASE("Devanagari's short i is drawn before the consonant that it follows") {
    Fonts fonts;
    const std::vector<Glyph> glyphs = glyphs_of(fonts, "\u0915\u093F");
    REQUIRE(glyphs.size() == 2);
    CHECK((glyphs[1] == fonts.find(0x0915)));
}

TEST_CASE("a font that is missing, broken or refused gives way to the next") {
    const test::Scratch scratch;
    const auto finder = [&](char32_t character) {
        std::vector<FontFile> files = find_system_fonts(character);
        files.insert(files.begin(),
                     {{scratch / "none.ttf"}, {scratch.write("broken.ttf", "OTTO, and no more of a font")}});
        return files;
    };
    CHECK(Fonts(finder).find(U'田').index != 0);
    int offered = 0;
    CHECK(Fonts(finder, [&](const Face&) { return ++offered != 2; }).find(0x05D0).index != 0);
    CHECK(offered == 3); // The one that is compiled in, the refused one, and the next.
}
