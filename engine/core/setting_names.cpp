#include "core/setting_names.hpp"

#include <algorithm>

namespace convoy {
namespace {

constexpr std::string_view opening = "⟦";
constexpr std::string_view closing = "⟧";

std::string reworded(std::string_view message, std::string (*word)(std::string setting)) {
    std::string text;
    for (std::size_t start = 0; (start = message.find(opening)) != std::string_view::npos;) {
        text += message.substr(0, start);
        message.remove_prefix(start + opening.size());
        const std::size_t end = message.find(closing);
        if (message.starts_with(opening) || end == std::string_view::npos) {
            text += opening;
            message.remove_prefix(message.starts_with(opening) ? opening.size() : 0);
        } else {
            text += word(std::string(message.substr(0, end)));
            message.remove_prefix(end + closing.size());
        }
    }
    return text.append(message);
}

} // namespace

std::string with_flags(std::string_view message) {
    return reworded(message, [](std::string setting) { return setting.insert(0, "--"); });
}

std::string with_field_names(std::string_view message) {
    return reworded(message, [](std::string setting) -> std::string {
        if (setting == "size") // The one flag that sets two fields.
            return "`width` or `height`";
        std::ranges::replace(setting, '-', '_');
        if (const std::size_t space = setting.find(' '); space != std::string::npos)
            setting.insert(space, " =");
        return '`' + setting + '`';
    });
}

} // namespace convoy
