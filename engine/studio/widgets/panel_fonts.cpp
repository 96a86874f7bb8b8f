#include "studio/widgets/panel_fonts.hpp"

#include "core/text.hpp"

#include <array>
#include <cmath>
#include <utility>

#include <backends/imgui_impl_opengl3.h>
#include <stb_truetype.h>

namespace convoy {
namespace {

// Pairs of first and last: Latin, Greek and Cyrillic, then punctuation.
constexpr std::array<ImWchar, 7> usual_ranges{0x20, 0x24F, 0x370, 0x52F, 0x2010, 0x2027, 0};

void add_font(const Face& face, float size, const ImWchar* ranges, bool merge) {
    ImFontConfig config;
    config.FontDataOwnedByAtlas = false;
    config.FontNo = static_cast<decltype(config.FontNo)>(face.index);
    config.MergeMode = merge;
    ImGui::GetIO().Fonts->AddFontFromMemoryTTF(const_cast<char*>(face.bytes.data()),
                                               static_cast<int>(face.bytes.size()), std::round(size), &config,
                                               ranges);
}

/// ImGui draws glyphs with stb_truetype, which opens fewer kinds of font than FreeType does.
bool suits_imgui(const Face& face) {
    const auto* bytes = reinterpret_cast<const unsigned char*>(face.bytes.data());
    const int offset = stbtt_GetFontOffsetForIndex(bytes, face.index);
    stbtt_fontinfo info;
    return offset >= 0 && stbtt_InitFont(&info, bytes, offset) != 0;
}

} // namespace

PanelFonts::PanelFonts() : fonts_(find_system_fonts, suits_imgui) {}

void PanelFonts::cover(std::string_view text) {
    constexpr std::size_t most_added = 8000;
    while (!text.empty()) {
        const char32_t code = take_code_point(text);
        bool usual = code < usual_ranges[0];
        for (std::size_t i = 0; usual_ranges[i] != 0; i += 2)
            usual = usual || (code >= usual_ranges[i] && code <= usual_ranges[i + 1]);
        if (!usual && code <= IM_UNICODE_CODEPOINT_MAX && added_.size() < most_added &&
            added_.insert(code).second)
            scale_.reset();
    }
}

void PanelFonts::update(PanelScale wanted) {
#if IMGUI_VERSION_NUM >= 19200 // It draws glyphs at the framebuffer's density, and uploads them, by itself.
    const float scale = wanted.layout;
    ImGui::GetStyle().FontSizeBase = std::round(17 * scale);
#else
    const float scale = wanted.layout * wanted.density;
    ImGui::GetIO().FontGlobalScale = 1 / wanted.density;
#endif
    if (std::exchange(scale_, wanted) == wanted)
        return;
    ImGui::GetIO().Fonts->Clear();
    ranges_.clear();
    for (const char32_t code : added_) {
        if (const Glyph glyph = fonts_.find(code); glyph.index != 0) {
            std::vector<ImWchar>& ranges = ranges_[glyph.face];
            ranges.insert(ranges.end(), 2, static_cast<ImWchar>(code));
        }
    }
    add_font(fonts_.embedded(), 17 * scale, usual_ranges.data(), false);
    for (auto& [face, ranges] : ranges_) {
        ranges.push_back(0);
        add_font(*face, (face == &fonts_.embedded() ? 17.0F : 20.0F) * scale, ranges.data(),
                 true); // CJK fonts have tall lines.
    }
    add_font(fonts_.embedded(), 26 * scale, usual_ranges.data(), false);
#if IMGUI_VERSION_NUM < 19200
    ImGui_ImplOpenGL3_DestroyFontsTexture();
    ImGui_ImplOpenGL3_CreateFontsTexture();
#endif
}

} // namespace convoy
