#pragma once

#include "core/vec.hpp"
#include "render/fonts.hpp"

#include <cstdint>
#include <vector>

namespace convoy {

/// How far each texel is inside a glyph's outline: 128 on it, and 0 at the edge of the padding.
struct DistanceField {
    glm::ivec2 corner{0}; ///< The upper left one, from the glyph's origin, with y running down.
    glm::ivec2 size{0};   ///< Zero for a space.
    std::vector<std::uint8_t> texels;
};

/// FreeType's own distance fields are slow to make, and go wrong where a glyph's contours overlap.
DistanceField make_distance_field(Glyph glyph, float texels_per_height, int padding);

} // namespace convoy
