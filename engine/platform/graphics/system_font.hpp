#pragma once

#include <string>
#include <vector>

namespace convoy {

struct FontFile {
    std::string path;
    int index = 0; ///< Within a collection.

    auto operator<=>(const FontFile&) const = default;
};

/// The installed outline fonts that have a character, in the order that fontconfig prefers.
std::vector<FontFile> find_system_fonts(char32_t character);

} // namespace convoy
