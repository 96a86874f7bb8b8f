#include "methods/rhombus/scales.hpp"

#include "core/text.hpp"

#include <convoy/error.hpp>

#include <fmt/format.h>

#include <map>

namespace convoy::rhombus {
namespace {

struct Scale {
    double low = 0;
    double high = 0;
    bool logarithmic = false;
};

/// On a linear scale, half of the values would crowd into the first tenth, though they differ many times
/// over.
bool needs_log_scale(std::vector<double> values, const Scale& scale) {
    constexpr double least_ratio = 30;
    if (scale.low <= 0 || scale.high < least_ratio * scale.low)
        return false;
    const auto median = values.begin() + std::ssize(values) / 2;
    std::ranges::nth_element(values, median);
    return *median - scale.low < (scale.high - scale.low) / 10;
}

/// For one measure, over all the steps that have it on an axis.
Scale scale_of(Selection& selection, const PointFrames& data, int axis, const std::string& title,
               AxisScale wanted) {
    std::vector<double> values;
    for (const TimeStep& step : selection.steps) {
        if (step.titles.at(static_cast<std::size_t>(axis)) != title)
            continue;
        for (const Sighting& seen : step.sightings) {
            if (!seen.shown())
                continue;
            values.push_back(selection.values[seen.before][axis]);
            if (wanted == AxisScale::log && values.back() <= 0)
                throw Error(fmt::format("{}: {} has {} = {} at {}, but a log scale needs values above 0",
                                        data.source,
                                        in_quotes(data.ids[data.observations[seen.before].object]),
                                        in_quotes(title), values.back(), in_quotes(step.name)));
        }
    }
    Scale scale{std::ranges::min(values), std::ranges::max(values), wanted == AxisScale::log};
    if (wanted == AxisScale::automatic && needs_log_scale(std::move(values), scale)) {
        scale.logarithmic = true;
        selection.notes.push_back(
            fmt::format("{}: {} has a log scale, as half of it lies in the first tenth of its range; "
                        "⟦{}-scale linear⟧ undoes that",
                        data.source, in_quotes(title), axis == 0 ? 'x' : 'y'));
    }
    return scale;
}

} // namespace

bool holds_dates(const PointFrames& data, const std::string& title) {
    const auto column = std::ranges::find(data.attributes, title, &Attribute::name);
    return column != data.attributes.end() && !column->numeric() && !column->times.empty();
}

void choose_scales(Selection& selection, const PointFrames& data, const RhombusParams& params) {
    std::array<std::map<std::string, Scale>, 2> scales;
    for (TimeStep& step : selection.steps) {
        DBox range;
        DBox bounds; // The user's hold for the measures of the first step.
        glm::bvec2 logarithmic(false);
        for (const int axis : {0, 1}) {
            const auto a = static_cast<std::size_t>(axis);
            const std::string& title = step.titles.at(a);
            const bool bounded = params.bounds && title == selection.steps[0].titles.at(a);
            AxisScale wanted = axis == 0 ? params.x_scale : params.y_scale;
            if (wanted == AxisScale::automatic && bounded && params.bounds->min[axis] <= 0)
                wanted = AxisScale::linear;
            if (holds_dates(data, title))
                wanted = AxisScale::linear;
            if (!scales.at(a).contains(title))
                scales.at(a)[title] = scale_of(selection, data, axis, title, wanted);
            const Scale& scale = scales.at(a)[title];
            logarithmic[axis] = scale.logarithmic;
            range.min[axis] = scale.low;
            range.max[axis] = scale.high;
            bounds.min[axis] = bounded ? params.bounds->min[axis] : scale.low;
            bounds.max[axis] = bounded ? params.bounds->max[axis]
                                       : std::max(scale.high, std::nextafter(scale.low, HUGE_VAL));
        }
        step.projection = Projection::chart(range, params.bounds ? std::optional(bounds) : std::nullopt,
                                            logarithmic, chart_aspect);
    }
}

} // namespace convoy::rhombus
