#pragma once

#include <cstddef>
#include <cstdint>

namespace convoy {

/// sRGB from 0 to 1, with opacity; not premultiplied.
struct Color {
    float r = 0;
    float g = 0;
    float b = 0;
    float a = 1;

    [[nodiscard]] constexpr Color faded(float opacity) const { return {r, g, b, a * opacity}; }
    bool operator==(const Color&) const = default;
};

/// From 0xRRGGBB.
constexpr Color rgb(std::uint32_t hex) {
    const auto channel = [hex](unsigned shift) { return static_cast<float>(hex >> shift & 0xFFU) / 255; };
    return {channel(16), channel(8), channel(0), 1};
}

constexpr Color mix(Color from, Color to, float u) {
    return {from.r + (to.r - from.r) * u, from.g + (to.g - from.g) * u, from.b + (to.b - from.b) * u,
            from.a + (to.a - from.a) * u};
}

/// The colours of everything that is not data.
namespace theme {
constexpr Color background = rgb(0x0E141D);
constexpr Color land = rgb(0x1B2431);
constexpr Color coast = rgb(0x35435A);
constexpr Color grid = rgb(0x17202C);
constexpr Color chart_grid = rgb(0x222D3D);
constexpr Color text = rgb(0xE6EBF2);
constexpr Color quiet_text = rgb(0x93A0B4);
constexpr Color meeting = rgb(0xFFC857);
constexpr Color waiting = rgb(0x566275);
} // namespace theme

/// How many categories have a colour of their own.
constexpr std::size_t category_count = 12;

/// Repeats after category_count.
Color category_color(std::size_t index);

/// From 0 to 1, dark to light; every part shows against the background.
Color ramp_color(float u);

} // namespace convoy
