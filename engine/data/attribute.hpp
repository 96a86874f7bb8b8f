#pragma once

#include "core/ragged.hpp"

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace convoy {

/// A column with one value for each object.
struct Attribute {
    std::string name;
    std::vector<std::string> texts; ///< Empty strings where missing.
    std::vector<double> numbers;    ///< NaN where missing; no entries at all unless the column is numeric.
    bool peak = false;              ///< The numbers varied along a track, and each is its track's highest.

    [[nodiscard]] bool numeric() const { return !numbers.empty(); }
};

/// A column name as it is compared: in lower case, without spaces or punctuation.
std::string folded_name(std::string_view name);

/// The position of `wanted` among `names`: the same text, or else the same folded_name(). If there is none,
/// throws an Error that names `source` and `flag` and lists the names.
std::size_t find_name(std::span<const std::string> names, std::string_view wanted, std::string_view source,
                      std::string_view flag);

/// As find_name().
const Attribute& find_attribute(std::span<const Attribute> attributes, std::string_view wanted,
                                std::string_view source, std::string_view flag);

/// For each of `ids`, whether it is in `list`, which has commas between them. Throws an Error, naming
/// `source` and `flag`, if the list holds any other.
std::vector<bool> listed_ids(std::span<const std::string> ids, std::string_view list, std::string_view source,
                             std::string_view flag);

/// The values of `attribute` at `indices`.
Attribute picked(const Attribute& attribute, std::span<const Index> indices);

} // namespace convoy
