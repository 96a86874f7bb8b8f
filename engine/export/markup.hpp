#pragma once

#include "scene/color.hpp"

#include <string>

// What SVG and HTML share.
namespace convoy {

/// As text, or as an attribute in double quotes. Characters that XML does not allow become U+FFFD.
std::string escaped(std::string_view text);

/// Such as #1a2b3c, without the opacity.
std::string hex_color(Color color);

} // namespace convoy
