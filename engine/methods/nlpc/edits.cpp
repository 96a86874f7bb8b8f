#include "methods/nlpc/edits.hpp"

#include "core/text.hpp"
#include "data/checks.hpp"

#include <convoy/error.hpp>

#include <fmt/format.h>

namespace convoy::nlpc {
namespace {

/// Where the name ends, which may hold colons itself.
std::size_t name_length(std::string_view item) {
    return item.substr(0, item.rfind(':')).rfind(':');
}

} // namespace

std::vector<Edit> parse_edits(std::string_view list, std::string_view usage) {
    std::vector<Edit> edits;
    for (const std::string& item : split_list(list)) {
        const std::size_t length = name_length(item);
        const auto n = length == std::string::npos ? std::nullopt
                                                   : parse_numbers<double, 2>(item.substr(length + 1), ':');
        if (!n || !is_usable({(*n)[0], (*n)[1]}))
            throw UsageError(fmt::format("{}, not {}", usage, in_quotes(item)));
        edits.push_back({item.substr(0, length), {(*n)[0], (*n)[1]}});
    }
    return edits;
}

std::string with_edit(std::string_view list, const std::string& name, const std::optional<DVec2>& numbers) {
    std::vector<std::string> items = split_list(list);
    std::erase_if(items, [&](const std::string& item) { return item.substr(0, name_length(item)) == name; });
    if (numbers)
        items.push_back(fmt::format("{}:{:.8g}:{:.8g}", name, numbers->x, numbers->y));
    return join_list(items);
}

} // namespace convoy::nlpc
