#include "platform/graphics/system_font.hpp"

#include <fontconfig/fontconfig.h>

#include <memory>
#include <span>

namespace convoy {
namespace {

/// Every installed font, the most like a plain sans serif first.
class InstalledFonts {
public:
    InstalledFonts() {
        const std::unique_ptr<FcPattern, void (*)(FcPattern*)> wanted(
            FcNameParse(reinterpret_cast<const FcChar8*>("sans-serif:regular")), FcPatternDestroy);
        if (!config_ || !wanted)
            return;
        FcConfigSubstitute(config_.get(), wanted.get(), FcMatchPattern);
        FcDefaultSubstitute(wanted.get());
        FcResult result = FcResultNoMatch;
        fonts_.reset(FcFontSort(config_.get(), wanted.get(), FcFalse, nullptr, &result));
    }

    [[nodiscard]] std::span<FcPattern*> all() const {
        return fonts_ ? std::span(fonts_->fonts, static_cast<std::size_t>(fonts_->nfont))
                      : std::span<FcPattern*>();
    }

private:
    std::unique_ptr<FcConfig, void (*)(FcConfig*)> config_{FcInitLoadConfigAndFonts(), FcConfigDestroy};
    std::unique_ptr<FcFontSet, void (*)(FcFontSet*)> fonts_{nullptr, FcFontSetDestroy};
};

} // namespace

std::vector<FontFile> find_system_fonts(char32_t character) {
    static const InstalledFonts installed;
    std::vector<FontFile> files;
    for (FcPattern* font : installed.all()) {
        FcCharSet* characters = nullptr;
        FcChar8* path = nullptr;
        FcBool outline = FcFalse;
        int index = 0;
        FcPatternGetCharSet(font, FC_CHARSET, 0, &characters);
        FcPatternGetString(font, FC_FILE, 0, &path);
        FcPatternGetBool(font, FC_OUTLINE, 0, &outline);
        FcPatternGetInteger(font, FC_INDEX, 0, &index);
        if (characters && path && outline == FcTrue && FcCharSetHasChar(characters, character) == FcTrue)
            files.push_back(
                {reinterpret_cast<const char*>(path), index & 0xFFFF}); // Higher bits name a variation.
    }
    return files;
}

} // namespace convoy
