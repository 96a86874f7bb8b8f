#pragma once

#include <convoy/core/parameter.hpp>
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

struct SizeRule {
    double radius = 0;       ///< Of a normal object; 0 chooses one from `objects`.
    std::size_t objects = 0; ///< How many are on screen.
    std::string column;      ///< The attribute that sets each one's area, if any.
    double largest = 3;      ///< In normal radii.
    std::string source;      ///< For messages.
};

/// How large things are, in the scene.
struct Sizes {
    double normal = 0;
    std::vector<float> radii;
    std::optional<LegendBlock> legend;
};

/// `count` radii. Area is in proportion to the attribute, down to a size that can still be seen; one with
/// negative numbers counts from its lowest.
Sizes size_objects(std::span<const Attribute> attributes, std::size_t count, const SizeRule& rule);

// The parameters that every method has, for the panel `section` and the method's stage `step`.
Parameter radius_parameter(double& radius, std::string_view section, int step);
Parameter color_parameter(std::string& column, std::string_view section, int step);
Parameter size_parameter(std::string& column, std::string_view section, int step);

} // namespace convoy
