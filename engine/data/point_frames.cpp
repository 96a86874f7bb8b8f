#include "data/point_frames.hpp"

#include "core/limits.hpp"
#include "core/text.hpp"
#include "data/checks.hpp"

#include <convoy/error.hpp>

#include <fmt/format.h>

namespace convoy {

void check(const PointFrames& data) {
    const std::string source = data.source.empty() ? "points" : data.source;
    if (data.observations.empty())
        throw Error(source + ": there are no points");
    // Every object has a track through every step, whether it is there or not.
    check_limits(source, data.ids.size(), data.ids.size() * data.steps.size());
    check_attributes(source, data.attributes, data.observations.size(), "observation");
    if (!data.views.empty() && data.views.size() != data.steps.size())
        throw Error(source + ": there must be a view for each step, or none");
    std::vector<bool> seen(data.ids.size() * data.steps.size());
    for (const auto& [object, step, place] : data.observations) {
        if (object >= data.ids.size() || step >= data.steps.size())
            throw Error(source + ": an observation names an object or a step that there is not");
        if (!is_usable(place))
            throw Error(fmt::format("{}: {} is at ({}, {}), which is not a usable position", source,
                                    in_quotes(data.ids[object]), place.x, place.y));
        if (seen[object * data.steps.size() + step])
            throw Error(fmt::format("{}: {} is there twice at {}", source, in_quotes(data.ids[object]),
                                    in_quotes(data.steps[step])));
        seen[object * data.steps.size() + step] = true;
    }
}

} // namespace convoy
