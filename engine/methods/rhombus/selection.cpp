#include "methods/rhombus/selection.hpp"

#include "core/text.hpp"

#include <convoy/error.hpp>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <charconv>

namespace convoy::rhombus {
namespace {

std::optional<double> as_number(std::string_view text) {
    double value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    return error == std::errc() && end == text.data() + text.size() ? std::optional(value) : std::nullopt;
}

/// By its text, or else by its number: 2000 finds "2000.0".
Index find_step(const PointFrames& data, const std::string& name, std::string_view setting) {
    auto found = std::ranges::find(data.steps, name);
    if (found == data.steps.end() && as_number(name))
        found = std::ranges::find(data.steps, as_number(name), as_number);
    if (found == data.steps.end())
        throw Error(fmt::format("{}: no time step {} for {}; there are {}", data.source, in_quotes(name),
                                setting, shortened(fmt::format("{}", fmt::join(data.steps, ", ")), 300)));
    return static_cast<Index>(found - data.steps.begin());
}

std::vector<Index> chosen_steps(const PointFrames& data, const RhombusParams& params) {
    const Index first = params.from.empty() ? 0 : find_step(data, params.from, "⟦from⟧");
    const Index last =
        params.to.empty() ? to_index(data.steps.size() - 1) : find_step(data, params.to, "⟦to⟧");
    if (!params.from.empty() && !params.to.empty() && first != last)
        return {first, last};
    std::vector<Index> steps(last - first + 1);
    std::iota(steps.begin(), steps.end(), first);
    return steps;
}

void refuse_off_scale(const PointFrames& data, const Observation& seen, glm::bvec2 logarithmic) {
    for (const int axis : {0, 1})
        if (logarithmic[axis] && seen.place[axis] <= 0)
            throw Error(fmt::format("{}: {} has {} = {} at {}, but a log scale needs values above 0",
                                    data.source, in_quotes(data.ids[seen.object]),
                                    in_quotes(axis == 0 ? data.x_title : data.y_title), seen.place[axis],
                                    in_quotes(data.steps[seen.step])));
}

void place_objects(Selection& selection, const PointFrames& data) {
    for (std::size_t object = 0; object < selection.objects.size(); ++object) {
        const auto present = [object](const TimeStep& step) { return step.observations[object] != no_index; };
        Index latest = std::ranges::find_if(selection.steps, present)->observations[object];
        for (TimeStep& step : selection.steps) {
            latest = present(step) ? step.observations[object] : latest;
            step.places.push_back(selection.projection.to_scene(data.observations[latest].place) /
                                  Vec2(chart_aspect, 1));
        }
    }
}

} // namespace

Selection select_steps(const PointFrames& data, const RhombusParams& params) {
    const glm::bvec2 logarithmic(params.x_scale == AxisScale::log, params.y_scale == AxisScale::log);
    Selection selection;
    std::vector<Index> turn_of(data.steps.size(), no_index);
    for (const Index step : chosen_steps(data, params)) {
        turn_of[step] = to_index(selection.steps.size());
        selection.steps.push_back({data.steps[step], {}, {}});
    }

    DBox extent;
    std::vector<Index> number_of(data.ids.size(), no_index);
    for (const Observation& seen : data.observations) {
        if (turn_of[seen.step] != no_index) {
            refuse_off_scale(data, seen, logarithmic);
            extent.add(seen.place);
            number_of[seen.object] = 0;
        }
    }
    for (Index object = 0; object < number_of.size(); ++object) {
        if (number_of[object] != no_index) {
            number_of[object] = to_index(selection.objects.size());
            selection.objects.push_back(object);
        }
    }
    if (selection.objects.empty())
        throw Error(data.source + ": there are no points at the time steps chosen");

    for (TimeStep& step : selection.steps)
        step.observations.assign(selection.objects.size(), no_index);
    for (Index i = 0; i < data.observations.size(); ++i)
        if (const Observation& seen = data.observations[i]; turn_of[seen.step] != no_index)
            selection.steps[turn_of[seen.step]].observations[number_of[seen.object]] = i;
    selection.projection = Projection::chart(extent, params.bounds, logarithmic, chart_aspect);
    place_objects(selection, data);
    return selection;
}

} // namespace convoy::rhombus
