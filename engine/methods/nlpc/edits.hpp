#pragma once

#include "core/vec.hpp"

#include <optional>
#include <string>
#include <vector>

// What the mouse leaves in a graph's parameters. Both are lists of NAME:NUMBER:NUMBER.
namespace convoy::nlpc {

/// An axis and a range of its values, or a node and its place.
struct Edit {
    std::string name;
    DVec2 numbers;
};

/// Throws a UsageError that starts with `usage`.
std::vector<Edit> parse_edits(std::string_view list, std::string_view usage);

/// The list with these numbers for `name`, or else without it.
std::string with_edit(std::string_view list, const std::string& name, const std::optional<DVec2>& numbers);

} // namespace convoy::nlpc
