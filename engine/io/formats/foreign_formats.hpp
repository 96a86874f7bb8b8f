#pragma once

#include "io/text/source.hpp"

#include <convoy/error.hpp>

#include <string>
#include <string_view>

// Formats that Convoy knows but does not read. Each error names the format, and a way to convert it.
namespace convoy {

/// For an XML file, where another format was wanted.
Error foreign_xml(const Source& source);

} // namespace convoy
