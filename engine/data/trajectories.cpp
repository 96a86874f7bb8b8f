#include <convoy/data/trajectories.hpp>

#include <convoy/core/error.hpp>
#include <convoy/core/text.hpp>
#include <convoy/data/checks.hpp>

#include <fmt/format.h>

#include <cmath>

namespace convoy {

void Trajectories::add(std::string id, const std::vector<DVec2>& track) {
    ids.push_back(std::move(id));
    fixes.add(track);
}

void check(const Trajectories& data) {
    const std::string source = data.source.empty() ? "trajectories" : data.source;
    if (data.ids.empty())
        throw Error(source + ": there are no tracks");
    if (data.fixes.size() != data.size())
        throw Error(source + ": there must be one id for each track");
    check_limits(source, data.size(), data.fixes.values().size());
    check_attributes(source, data.attributes, data.size(), "track");
    for (std::size_t i = 0; i < data.size(); ++i) {
        if (data.fixes[i].empty())
            throw Error(fmt::format("{}: track {} has no fixes", source, in_quotes(data.ids[i])));
        for (const DVec2 fix : data.fixes[i])
            if (!is_usable(fix) || (data.geographic && (std::abs(fix.x) > 360 || std::abs(fix.y) > 90)))
                throw Error(fmt::format(
                    "{}: track {} has the fix ({}, {}), which is not {}", source, in_quotes(data.ids[i]),
                    fix.x, fix.y, data.geographic ? "a longitude and a latitude" : "a usable position"));
    }
}

} // namespace convoy
