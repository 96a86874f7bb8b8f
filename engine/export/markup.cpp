#include "export/markup.hpp"

#include "core/text.hpp"

#include <fmt/format.h>

#include <cmath>

namespace convoy {

std::string escaped(std::string_view text) {
    std::string result;
    while (!text.empty()) {
        const std::string_view before = text;
        const char32_t code = take_code_point(text);
        result += code == '<'   ? "&lt;"
                  : code == '>' ? "&gt;"
                  : code == '&' ? "&amp;"
                  : code == '"' ? "&quot;"
                  : code < ' ' || (code >= replacement_character && code <= 0xFFFF)
                      ? "\uFFFD"
                      : before.substr(0, before.size() - text.size());
    }
    return result;
}

std::string hex_color(Color color) {
    const auto byte = [](float share) { return std::lround(255 * share); };
    return fmt::format("#{:02x}{:02x}{:02x}", byte(color.r), byte(color.g), byte(color.b));
}

} // namespace convoy
