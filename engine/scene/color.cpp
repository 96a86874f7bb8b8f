#include <convoy/scene/color.hpp>

#include <algorithm>
#include <array>

namespace convoy {

Color category_color(std::size_t index) {
    // Neighbours in the list differ in lightness, or along the blue-yellow axis that colour blindness spares.
    constexpr std::array<std::uint32_t, category_count> colors{0x56B8F5, 0xFFAB40, 0x4FDBA7, 0xF57FB5,
                                                               0xF5E663, 0xA58CFF, 0xFF7560, 0x8FF0F2,
                                                               0xA6D854, 0x6A8DFF, 0xE8C4A0, 0xE29BF5};
    return rgb(colors.at(index % colors.size()));
}

Color ramp_color(float u) {
    constexpr std::array<std::uint32_t, 5> stops{0x5865E8, 0xAB62DB, 0xF2699A, 0xFFA25C, 0xFAF089};
    const float at = std::clamp(u, 0.0F, 1.0F) * static_cast<float>(stops.size() - 1);
    const std::size_t below = std::min(static_cast<std::size_t>(at), stops.size() - 2);
    return mix(rgb(stops.at(below)), rgb(stops.at(below + 1)), at - static_cast<float>(below));
}

} // namespace convoy
