#include "methods/nlpc/axis.hpp"

#include "core/text.hpp"

#include <algorithm>
#include <cmath>

namespace convoy::nlpc {
namespace {

void place_numbers(Axis& axis, std::span<const double> numbers) {
    double low = std::numeric_limits<double>::max();
    double high = std::numeric_limits<double>::lowest();
    for (const double number : numbers) { // A NaN changes neither.
        low = std::min(low, number);
        high = std::max(high, number);
    }
    // Values that differ only by rounding, as derived ones do on a regular graph, count as one.
    const bool constant = high / 2 - low / 2 <= 1e-12 * std::abs(high);
    const auto height = [&](double number) {
        return constant ? 0.5 : (number / 2 - low / 2) / (high / 2 - low / 2);
    };
    axis.numeric = true;
    axis.ends = !(low <= high) ? DVec2(0, 1)
                : constant     ? low + DVec2(-1, 1) * std::max(std::abs(low), 1.0)
                               : DVec2(low, high);
    for (const double number : numbers)
        axis.heights.push_back(std::isnan(number) ? missing_height : static_cast<float>(height(number)));
    const bool whole = std::ranges::all_of(
        numbers, [](double number) { return number == std::round(number) || std::isnan(number); });
    for (const Tick& tick : low <= high ? linear_ticks(low, constant ? low : high, 5) : std::vector<Tick>())
        if (!whole || tick.value == std::round(tick.value))
            axis.ticks.push_back({height(tick.value), whole && std::abs(tick.value) < 1000
                                                          ? compact_number(tick.value)
                                                          : tick.text});
}

void place_categories(Axis& axis, std::span<const std::string> texts) {
    constexpr std::size_t most_ticks = 30;
    std::vector<std::string_view> names(texts.begin(), texts.end());
    std::erase(names, "");
    std::ranges::sort(names, naturally_before);
    names.erase(std::ranges::unique(names).begin(), names.end());
    const auto height = [&](std::ptrdiff_t rank) {
        return 1 - (static_cast<double>(rank) + 0.5) / static_cast<double>(names.size());
    };
    axis.ends = {static_cast<double>(names.size()) + 0.5, 0.5};
    for (const std::string& text : texts)
        axis.heights.push_back(
            text.empty() ? missing_height
                         : static_cast<float>(height(std::ranges::lower_bound(names, text, naturally_before) -
                                                     names.begin())));
    for (std::size_t rank = 0; rank < names.size(); rank += (names.size() - 1) / most_ticks + 1)
        axis.ticks.push_back({height(static_cast<std::ptrdiff_t>(rank)), shortened(names[rank], 16)});
}

} // namespace

Axis make_axis(const Attribute& attribute, bool flipped) {
    Axis axis{attribute.name, flipped, {}, {}};
    if (attribute.numeric() && !attribute.codes)
        place_numbers(axis, attribute.numbers);
    else
        place_categories(axis, attribute.texts);
    for (float& height : axis.heights)
        height = flipped && height != missing_height ? 1 - height : height;
    if (flipped)
        std::swap(axis.ends.x, axis.ends.y);
    for (Tick& tick : axis.ticks)
        tick.value = flipped ? 1 - tick.value : tick.value;
    if (std::ranges::count(axis.heights, missing_height) > 0)
        axis.ticks.push_back({missing_height, "no value"});
    return axis;
}

} // namespace convoy::nlpc
