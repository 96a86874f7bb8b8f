#include "export/yuv.hpp"

#include <array>
#include <bit>
#include <cstring>

namespace convoy {
namespace {

using Row = std::vector<std::uint32_t>;

// The weights are BT.709's in 256ths. All sums fit 16 bits, so the compiler's vectors hold twice as many.
std::uint8_t weigh(std::uint32_t pixel, unsigned red, unsigned green, unsigned blue, unsigned offset) {
    const auto channel = [pixel](unsigned shift) {
        return static_cast<std::uint16_t>(pixel >> shift & 0xFFU);
    };
    return static_cast<std::uint8_t>(static_cast<std::uint16_t>(channel(0) * red + channel(8) * green +
                                                                channel(16) * blue + offset * 256 + 128) >>
                                     8U);
}

void luma(std::span<const std::uint32_t> row, std::uint8_t* __restrict out) {
    for (std::size_t x = 0; x < row.size(); ++x)
        out[x] = weigh(row[x], 47, 157, 16, 16);
}

void chroma(std::span<const std::uint32_t> upper, std::span<const std::uint32_t> lower,
            std::uint8_t* __restrict blue, std::uint8_t* __restrict red) {
    for (std::size_t x = 0; x < upper.size() / 2; ++x) {
        const auto mean = [&](std::uint32_t mask, std::uint32_t half) {
            return ((upper[2 * x] & mask) + (upper[2 * x + 1] & mask) + (lower[2 * x] & mask) +
                    (lower[2 * x + 1] & mask) + half) >>
                       2U &
                   mask;
        };
        const std::uint32_t pixel = mean(0x00FF00FFU, 0x00020002U) | mean(0x0000FF00U, 0x00000200U);
        blue[x] = weigh(pixel, -26U, -86U, 112, 128);
        red[x] = weigh(pixel, 112, -102U, -10U, 128);
    }
}

} // namespace

void to_yuv420(std::span<const std::uint8_t> pixels, Size size, std::vector<std::uint8_t>& planes) {
    static_assert(std::endian::native == std::endian::little, "red must be a pixel's lowest byte");
    const auto source_width = static_cast<std::size_t>(size.width);
    const auto width = static_cast<std::size_t>(even_size(size).width);
    const std::size_t area = even_size(size).pixels();
    planes.resize(area * 3 / 2);
    std::array<Row, 2> rows{Row(width), Row(width)};
    for (std::size_t y = 0; y * width < area; ++y) {
        Row& row = rows[y % 2];
        const auto from_bottom = static_cast<std::size_t>(std::max(size.height - 1 - static_cast<int>(y), 0));
        std::memcpy(row.data(), &pixels[from_bottom * source_width * 4], source_width * 4);
        row.back() = row[source_width - 1];
        luma(row, &planes[y * width]);
        if (const std::size_t start = area + y / 2 * width / 2; y % 2 == 1)
            chroma(rows[0], rows[1], &planes[start], &planes[start + area / 4]);
    }
}

} // namespace convoy
