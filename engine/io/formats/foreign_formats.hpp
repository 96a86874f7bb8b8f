#pragma once

#include "core/error.hpp"

#include <string>
#include <string_view>

// Formats that Convoy knows but does not read. Each error names the format, and a way to convert it.
namespace convoy {

/// For XML whose root element is `root`, where another format was wanted.
Error foreign_xml(const std::string& name, std::string_view root);

} // namespace convoy
