#pragma once

#include "document/command.hpp"

// A first look at files, before they are opened.
namespace convoy {

struct Preview {
    std::vector<std::string> columns;           ///< None if the file is no table.
    std::vector<std::vector<std::string>> rows; ///< The first few; without columns, its first lines.
    std::string guess; ///< The columns that `command` would take, or why it finds none.
};

/// Reads only the start of a large file. Throws Error if that is not text.
Preview preview_file(const std::filesystem::path& file, const Command& command, ReadOptions options);

} // namespace convoy
