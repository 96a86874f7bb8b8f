#pragma once

#include <cstdint>

namespace convoy {

enum class Theme : std::uint8_t { dark, light };

enum class Palette : std::uint8_t {
    vivid,     ///< Twelve colours, of which neighbours differ also to colour-blind eyes.
    okabe_ito, ///< Eight that all do, and viridis for numbers.
    tol,       ///< Paul Tol's nine that all do, and cividis for numbers.
};

/// How any method's scene is coloured and lettered.
struct Look {
    Theme theme = Theme::dark;
    Palette palette = Palette::vivid;
    double font_size = 21; ///< Of the legend, in pixels at 1920 x 1080; all other text is in proportion.
};

} // namespace convoy
