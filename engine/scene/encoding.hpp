#pragma once

#include "data/attribute.hpp"
#include "scene/legend.hpp"
#include "scene/object_columns.hpp"

#include <vector>

// From a column of the data to what the eye sees, and the legend that leads back.
namespace convoy {

struct ColorEncoding {
    std::vector<Color> colors; ///< For each object.
    LegendBlock legend;
};

/// A ramp, or categories: the commonest texts take a colour each, and the others share one.
ColorEncoding encode_color(const Attribute& attribute, const Colors& colors, ColorScale scale);

struct SizeRule {
    double radius = 0;       ///< Of a normal object; 0 chooses one from `objects`.
    std::size_t objects = 0; ///< How many are on screen.
    double largest = 3;      ///< In normal radii.
    std::string source;      ///< For messages.
};

/// How large things are, in the scene.
struct Sizes {
    double normal = 0;
    std::vector<float> radii;
    std::optional<LegendBlock> legend;
};

/// `count` radii. Area is in proportion to `column`, if there is one, down to a size that can still be seen;
/// one with negative numbers counts from its lowest.
Sizes size_objects(const Attribute* column, std::size_t count, const SizeRule& rule);

} // namespace convoy
