#include <convoy/data/attribute.hpp>

#include <convoy/core/error.hpp>
#include <convoy/core/text.hpp>

#include <fmt/format.h>

#include <algorithm>

namespace convoy {

std::string folded_name(std::string_view name) {
    std::string folded = lowered(trimmed(name));
    std::erase_if(folded,
                  [](char c) { return std::string_view(" _-.:()[]#").find(c) != std::string_view::npos; });
    return folded;
}

std::size_t find_name(std::span<const std::string> names, std::string_view wanted, std::string_view source,
                      std::string_view flag) {
    auto found = std::ranges::find(names, wanted);
    if (found == names.end())
        found = std::ranges::find(names, folded_name(wanted), folded_name);
    if (found != names.end())
        return static_cast<std::size_t>(found - names.begin());
    std::string list;
    for (const std::string& name : names)
        list += (list.empty() ? "" : ", ") + in_quotes(name);
    throw Error(
        fmt::format("{}: no column {} for {}; {}", source, in_quotes(wanted), flag,
                    list.empty() ? "it has none to choose from" : "choose from " + shortened(list, 400)));
}

const Attribute& find_attribute(std::span<const Attribute> attributes, std::string_view wanted,
                                std::string_view source, std::string_view flag) {
    std::vector<std::string> names(attributes.size());
    std::ranges::transform(attributes, names.begin(), &Attribute::name);
    return attributes[find_name(names, wanted, source, flag)];
}

} // namespace convoy
