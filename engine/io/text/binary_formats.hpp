#pragma once

#include <string>
#include <string_view>

namespace convoy {

/// Throws an Error if `bytes` start as a well-known binary format does. The message names the format, and a
/// way to convert it.
void refuse_foreign_binary(const std::string& name, std::string_view bytes);

} // namespace convoy
