#pragma once

#include <string>
#include <string_view>

namespace convoy {

constexpr char32_t replacement_character = 0xFFFD;

/// Takes one code point off the front of non-empty UTF-8 text. A malformed byte is taken alone and gives
/// replacement_character.
char32_t take_code_point(std::string_view& text);

bool is_utf8(std::string_view text);

/// Without spaces, tabs and no-break spaces at either end.
std::string_view trimmed(std::string_view text);

/// With a space for each no-break space, which looks the same.
std::string with_plain_spaces(std::string text);

/// With A-Z lowered.
std::string lowered(std::string_view text);

/// At most `length` code points, the last an ellipsis if the text was cut; control characters become spaces.
std::string shortened(std::string_view text, std::size_t length);

/// shortened() in quotation marks, for messages.
std::string in_quotes(std::string_view text);

/// "1 row", "1,200 rows".
std::string counted(std::size_t count, std::string_view noun);

/// A number for people: three or four significant digits, and k, M or G for large ones.
std::string compact_number(double value);

} // namespace convoy
