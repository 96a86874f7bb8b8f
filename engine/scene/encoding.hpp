#pragma once

#include <convoy/data/attribute.hpp>
#include <convoy/scene/legend.hpp>

#include <vector>

// From a column of the data to what the eye sees, and the legend that leads back.
namespace convoy {

struct ColorEncoding {
    std::vector<Color> colors; ///< For each object.
    LegendBlock legend;
};

/// Numbers take a ramp. The commonest texts take a colour each, and the others share one.
ColorEncoding encode_color(const Attribute& attribute);

struct SizeEncoding {
    std::vector<float> scales; ///< For each object, its radius over the normal one.
    LegendBlock legend;
};

/// Area is in proportion to the number, down to a size that can still be seen; a column with negative
/// numbers counts from its lowest. The attribute must be numeric.
SizeEncoding encode_size(const Attribute& attribute);

} // namespace convoy
