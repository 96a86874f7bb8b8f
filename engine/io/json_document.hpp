#pragma once

#include <convoy/io/source.hpp>

#include <nlohmann/json.hpp>

namespace convoy {

/// Throws an Error that places a fault, or says that the nesting is past the limit.
nlohmann::ordered_json parse_json(const Source& source);

/// A string as it is, nothing for null, and anything else as JSON.
std::string json_text(const nlohmann::ordered_json& value);

/// The value under the first of `keys` that `object` has; null if it has none, or is no object.
const nlohmann::ordered_json& json_member(const nlohmann::ordered_json& object,
                                          std::initializer_list<const char*> keys);

} // namespace convoy
