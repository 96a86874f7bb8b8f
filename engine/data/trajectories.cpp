#include <convoy/data/trajectories.hpp>

#include <convoy/core/error.hpp>
#include <convoy/core/limits.hpp>
#include <convoy/core/text.hpp>

#include <fmt/format.h>

#include <cmath>

namespace convoy {

void Trajectories::add(std::string id, const std::vector<DVec2>& track) {
    ids.push_back(std::move(id));
    fixes.add(track);
}

void check_limits(std::string_view source, std::size_t objects, std::size_t points) {
    if (objects > limits::objects)
        throw Error(fmt::format("{}: past the limit of {}", source, counted(limits::objects, "object")));
    if (points > limits::points)
        throw Error(fmt::format("{}: past the limit of {}", source, counted(limits::points, "point")));
}

void check(const Trajectories& data) {
    const std::string source = data.source.empty() ? "trajectories" : data.source;
    if (data.ids.empty())
        throw Error(source + ": there are no tracks");
    if (data.fixes.size() != data.size())
        throw Error(source + ": there must be one id for each track");
    check_limits(source, data.size(), data.fixes.values().size());
    for (const Attribute& attribute : data.attributes)
        if (attribute.texts.size() != data.size() ||
            (attribute.numeric() && attribute.numbers.size() != data.size()))
            throw Error(
                fmt::format("{}: {} needs one value for each track", source, in_quotes(attribute.name)));
    constexpr double largest = 1e100; // Leaves room to subtract and square.
    const DVec2 most = data.geographic ? DVec2(360, 90) : DVec2(largest);
    for (std::size_t i = 0; i < data.size(); ++i) {
        if (data.fixes[i].empty())
            throw Error(fmt::format("{}: track {} has no fixes", source, in_quotes(data.ids[i])));
        for (const DVec2 fix : data.fixes[i])
            if (!(std::abs(fix.x) <= most.x && std::abs(fix.y) <= most.y))
                throw Error(fmt::format(
                    "{}: track {} has the fix ({}, {}), which is not {}", source, in_quotes(data.ids[i]),
                    fix.x, fix.y, data.geographic ? "a longitude and a latitude" : "a usable position"));
    }
}

} // namespace convoy
