#pragma once

#include <convoy/read.hpp>

#include <filesystem>
#include <string>

namespace convoy {

/// A file's contents as UTF-8 without a byte-order mark.
struct Source {
    std::string name; ///< For messages.
    std::string text;
};

/// The first character that is not blank, which tells most formats apart; 0 if there is none.
char first_character(std::string_view text);

/// Unpacks gzip, and decodes from `encoding`, one of iconv's names. Without one: UTF-8, UTF-16, what XML
/// declares, or, telling `note`, text that looks like Windows-1252. In JSON, a bare NaN becomes null, and
/// each text of a sequence a line.
Source decode(std::string name, std::string bytes, const NoteSink& note, const std::string& encoding = {});

/// Reads and decodes a file; "-" is standard input.
Source read_source(const std::filesystem::path& path, const NoteSink& note, const std::string& encoding);

/// As read_source(), but only the lines that fit in about `enough` bytes.
Source read_head(const std::filesystem::path& path, std::size_t enough, const std::string& encoding);

} // namespace convoy
