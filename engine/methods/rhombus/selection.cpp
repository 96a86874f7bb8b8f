#include "methods/rhombus/selection.hpp"

#include "core/text.hpp"
#include "data/attribute.hpp"
#include "data/checks.hpp"
#include "methods/rhombus/scales.hpp"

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

/// Puts a column on one axis of every step, in place of what was read for it.
void replace_axis(Selection& selection, const PointFrames& data, int axis, const std::string& name) {
    if (name.empty())
        return;
    const std::string_view setting = axis == 0 ? "⟦x-axis⟧" : "⟦y-axis⟧";
    const Attribute& column = find_attribute(data.attributes, name, data.source, setting);
    if (!column.numeric() && column.times.empty())
        throw Error(fmt::format("{}: {} needs numbers, but column {} holds text", data.source, setting,
                                in_quotes(column.name)));
    for (std::size_t i = 0; i < selection.values.size(); ++i)
        selection.values[i][axis] = (column.numeric() ? column.numbers : column.times)[i];
    for (TimeStep& step : selection.steps)
        step.titles.at(static_cast<std::size_t>(axis)) = column.name;
}

/// `turn_of` has, for each of the data's steps, its place in the selection.
void find_sightings(Selection& selection, const PointFrames& data, std::span<const Index> turn_of) {
    std::vector<Index> number_of(data.ids.size(), no_index);
    for (const Observation& seen : data.observations)
        if (turn_of[seen.step] != no_index)
            number_of[seen.object] = 0;
    for (Index object = 0; object < number_of.size(); ++object) {
        if (number_of[object] != no_index) {
            number_of[object] = to_index(selection.objects.size());
            selection.objects.push_back(object);
        }
    }
    for (TimeStep& step : selection.steps)
        step.sightings.resize(selection.objects.size());
    for (Index i = 0; i < data.observations.size(); ++i)
        if (const Observation& seen = data.observations[i];
            turn_of[seen.step] != no_index && is_usable(selection.values[i]))
            selection.steps[turn_of[seen.step]].sightings[number_of[seen.object]] = {i, i};
}

void place_object(Selection& selection, std::size_t object, bool bridges) {
    std::vector<TimeStep>& steps = selection.steps;
    std::size_t placed = 0; // So many steps have their place.
    for (std::size_t s = 0; s < steps.size(); ++s) {
        const Index seen = steps[s].sightings[object].before;
        if (seen == no_index)
            continue;
        const Vec2 place = steps[s].projection.to_scene(selection.values[seen]) / Vec2(chart_aspect, 1);
        for (std::size_t gap = placed; gap < s; ++gap) {
            const Vec2 last_place = placed > 0 ? steps[placed - 1].places[object] : place;
            const float share = static_cast<float>(gap + 1 - placed) / static_cast<float>(s + 1 - placed);
            steps[gap].places[object] =
                bridges ? glm::mix(last_place, place, placed > 0 ? share : 0) : last_place;
            if (bridges && placed > 0)
                steps[gap].sightings[object] = {steps[placed - 1].sightings[object].before, seen, share};
        }
        steps[s].places[object] = place;
        placed = s + 1;
    }
    for (std::size_t s = placed; s < steps.size() && placed > 0; ++s)
        steps[s].places[object] = steps[placed - 1].places[object];
}

} // namespace

Selection select_steps(const PointFrames& data, const RhombusParams& params) {
    Selection selection;
    std::vector<Index> turn_of(data.steps.size(), no_index);
    for (const Index step : chosen_steps(data, params)) {
        turn_of[step] = to_index(selection.steps.size());
        selection.steps.push_back({data.steps[step], data.views.empty()
                                                         ? std::array{data.x_title, data.y_title}
                                                         : data.views[step]});
    }
    selection.values.resize(data.observations.size());
    std::ranges::transform(data.observations, selection.values.begin(), &Observation::place);
    replace_axis(selection, data, 0, params.x_axis);
    replace_axis(selection, data, 1, params.y_axis);
    find_sightings(selection, data, turn_of);

    const std::size_t empty = std::erase_if(selection.steps, [](const TimeStep& step) {
        return std::ranges::none_of(step.sightings, &Sighting::shown);
    });
    if (selection.steps.empty())
        throw Error(data.source + ": there are no points at the time steps chosen");
    if (empty > 0)
        selection.notes.push_back(
            fmt::format("{}: left out {} with no point", data.source, counted(empty, "time step")));
    choose_scales(selection, data, params);
    for (TimeStep& step : selection.steps)
        step.places.assign(selection.objects.size(), Vec2(0.5F));
    const bool bridges =
        params.gaps == Gaps::bridge && !selection.has_views(); // No value lies between two measures.
    for (std::size_t object = 0; object < selection.objects.size(); ++object)
        place_object(selection, object, bridges);
    return selection;
}

std::optional<Selection> change_of_axes(const Selection& before, const Selection& after, std::size_t step) {
    const auto same = std::ranges::find(before.steps, after.steps.at(step).name, &TimeStep::name);
    if (same == before.steps.end() || before.objects != after.objects ||
        same->titles == after.steps[step].titles)
        return std::nullopt;
    Selection change{after.objects, {*same, after.steps[step]}, {}, {}};
    for (std::size_t object = 0; object < change.objects.size(); ++object)
        for (const std::size_t s : {0U, 1U}) // One that is absent from a view fades where it is in the other.
            if (!change.steps[s].sightings[object].shown())
                change.steps[s].places[object] = change.steps[1 - s].places[object];
    return change;
}

} // namespace convoy::rhombus
