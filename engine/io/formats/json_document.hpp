#pragma once

#include "io/text/source.hpp"

#include <nlohmann/json.hpp>

namespace convoy {

using Json = nlohmann::ordered_json;

/// Moves `at` from a string's opening quote to its closing one, and returns what lies between, as written.
std::string_view pass_json_string(std::string_view text, std::size_t& at);

/// The "type" of the outermost object, found without building it; empty if it has none.
std::string outermost_type(std::string_view text);

/// Throws an Error that places a fault, or names the limit that the text is past. `keep` is as for
/// Json::parse().
Json parse_json(const Source& source, const Json::parser_callback_t& keep = nullptr);

/// A string as it is, nothing for null, and anything else as JSON.
std::string json_text(const Json& value);

/// The value under the first of `keys` that `object` has; null if it has none, or is no object.
const Json& json_member(const Json& object, std::initializer_list<const char*> keys);

} // namespace convoy
