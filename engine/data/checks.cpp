#include "data/checks.hpp"

#include "core/limits.hpp"
#include "core/text.hpp"

#include <convoy/error.hpp>

#include <fmt/format.h>

namespace convoy {

void check_limits(std::string_view source, std::size_t objects, std::size_t points) {
    if (objects > limits::objects)
        throw Error(fmt::format("{}: past the limit of {}", source, counted(limits::objects, "object")));
    if (points > limits::points)
        throw Error(fmt::format("{}: past the limit of {}", source, counted(limits::points, "point")));
}

void check_attributes(std::string_view source, std::span<const Attribute> attributes, std::size_t count,
                      std::string_view thing) {
    for (const Attribute& attribute : attributes)
        if (attribute.texts.size() != count || (attribute.numeric() && attribute.numbers.size() != count) ||
            (!attribute.times.empty() && attribute.times.size() != count))
            throw Error(
                fmt::format("{}: {} needs one value for each {}", source, in_quotes(attribute.name), thing));
}

} // namespace convoy
