#pragma once

#include <string>
#include <string_view>

namespace convoy {

bool is_gzip(std::string_view bytes);

/// Unpacks every member of a gzip file (RFC 1952), and stops as soon as it has more than `enough` bytes.
/// Throws an Error, naming `name`, if the file is damaged or cut short before that.
std::string gunzip(const std::string& name, std::string_view bytes, std::size_t enough);

/// The size of what gunzip() would give, found without keeping any of it.
std::size_t gunzipped_size(const std::string& name, std::string_view bytes, std::size_t enough);

} // namespace convoy
