#pragma once

#include <optional>
#include <string>

namespace convoy {

struct FontFile {
    std::string path;
    int index = 0; ///< Within a collection.

    auto operator<=>(const FontFile&) const = default;
};

/// The installed outline font that fontconfig prefers for a character, among those that have it.
std::optional<FontFile> find_system_font(char32_t character);

} // namespace convoy
