#pragma once

#include "document/command.hpp"

namespace convoy {

constexpr std::string_view tagline = "Animated transitions in which the eye can follow every object";
constexpr std::string_view open_summary =
    "Open a project; any files and flags of its command replace what it stores";

/// Such as 0.1.0.
std::string_view version();

/// For `convoy --help`.
std::string overview();

/// For `convoy open --help`.
std::string open_help();

/// The end of a command's help.
std::string examples_of(const Command& command);

} // namespace convoy
