#pragma once

#include <filesystem>
#include <functional>
#include <string>

namespace convoy {

/// Receives what a reader guessed or left out, a line at a time.
using NoteSink = std::function<void(const std::string&)>;

/// A file's contents as UTF-8 without a byte-order mark.
struct Source {
    std::string name; ///< For messages.
    std::string text;
};

/// Decodes UTF-8 or UTF-16. Any other text is taken as Windows-1252, and `note` is told.
Source decode(std::string name, std::string bytes, const NoteSink& note);

/// Reads and decodes a file; "-" is standard input.
Source read_source(const std::filesystem::path& path, const NoteSink& note);

} // namespace convoy
