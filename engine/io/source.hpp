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

/// The first character that is not blank, which tells most formats apart; 0 if there is none.
char first_character(std::string_view text);

/// Decodes from `encoding`, one of iconv's names. Without one: UTF-8, UTF-16, or, telling `note`, text that
/// looks like Windows-1252. In JSON, a bare NaN becomes null.
Source decode(std::string name, std::string bytes, const NoteSink& note, const std::string& encoding = {});

/// Reads and decodes a file; "-" is standard input.
Source read_source(const std::filesystem::path& path, const NoteSink& note, const std::string& encoding);

} // namespace convoy
