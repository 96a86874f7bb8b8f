#include "methods/rhombus/shown_columns.hpp"

#include "core/date_text.hpp"
#include "methods/rhombus/scales.hpp"

#include <cmath>

namespace convoy::rhombus {
namespace {

/// For each object, `value_of` its observation at the step, or else `missing`.
template <class Value, class Read>
std::vector<Value> at_step(const TimeStep& step, const Value& missing, const Read& value_of) {
    std::vector<Value> values;
    values.reserve(step.sightings.size());
    for (const Sighting& seen : step.sightings)
        values.push_back(seen.observed() ? value_of(seen.before) : missing);
    return values;
}

ShownColumn axis_column(const PointFrames& data, const Selection& selection, const TimeStep& step, int axis) {
    constexpr double week = 7 * 86400; // A span for which dates have their time of day.
    const std::string& title = step.titles.at(static_cast<std::size_t>(axis));
    const auto value_of = [&](Index observation) { return selection.values[observation][axis]; };
    if (!holds_dates(data, title))
        return {title, {}, at_step(step, std::nan(""), value_of)};
    return {title, at_step(step, std::string(),
                           [&](Index observation) { return date_text(value_of(observation), week); })};
}

ShownColumn attribute_column(const Attribute& column, const TimeStep& step) {
    if (column.numeric() && !column.codes)
        return {column.name, {}, at_step(step, std::nan(""), [&](Index observation) {
                    return column.numbers[observation];
                })};
    return {column.name,
            at_step(step, std::string(), [&](Index observation) { return column.texts[observation]; })};
}

} // namespace

std::vector<ShownColumn> shown_columns(const PointFrames& data, const Plan& plan,
                                       const ObjectColumns& columns) {
    const Selection& selection = plan.selection;
    std::vector<ShownColumn> shown;
    for (std::size_t s = 0; s < selection.steps.size(); ++s) {
        const TimeStep& step = selection.steps[s];
        std::vector<ShownColumn> own;
        for (int axis = 0; axis < 2 && !selection.values.empty(); ++axis)
            own.push_back(axis_column(data, selection, step, axis));
        for (const Attribute* column : {columns.color, columns.size})
            if (column && std::ranges::count(own, column->name, &ShownColumn::name) == 0)
                own.push_back(attribute_column(*column, step));
        for (ShownColumn& column : own) {
            if (!step.name.empty() && !selection.has_views())
                column.name += ", " + step.name;
            column.start = s > 0 ? plan.schedule.time(s - 1, 0.5F) : column.start;
            column.end = s + 1 < selection.steps.size() ? plan.schedule.time(s, 0.5F) : column.end;
            shown.push_back(std::move(column));
        }
    }
    return shown;
}

} // namespace convoy::rhombus
