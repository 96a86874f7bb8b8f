#include "scene/encoding.hpp"

#include "core/text.hpp"
#include "scene/axes.hpp"

#include <convoy/error.hpp>

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>

namespace convoy {
namespace {

struct Spread {
    double low = 0;
    double median = 0;
    double high = 0;
};

Spread spread_of(std::vector<double> numbers) {
    std::erase_if(numbers, [](double number) { return std::isnan(number); });
    std::ranges::sort(numbers);
    return numbers.empty() ? Spread{} : Spread{numbers.front(), numbers[numbers.size() / 2], numbers.back()};
}

std::string title_of(const Attribute& attribute) {
    return attribute.name + (attribute.peak ? " (peak)" : "");
}

ColorEncoding encode_numbers(const Attribute& attribute, const Colors& colors) {
    const auto [low, median, high] = spread_of(attribute.numbers);
    // On a linear ramp, a long-tailed column would have most of its objects in one colour.
    const bool logarithmic = low > 0 && median - low < (high - low) / 10;
    const auto scaled = [&](double value) { return logarithmic ? std::log(value) : value / 2; };
    const double from = scaled(low);
    const double span = scaled(high) - from;

    const auto color_of = [&](double value) {
        return colors.ramp(span > 0 ? static_cast<float>((scaled(value) - from) / span) : 1);
    };

    ColorEncoding encoding{{}, {title_of(attribute), {}}};
    for (const double number : attribute.numbers)
        encoding.colors.push_back(std::isnan(number) ? colors.missing : color_of(number));
    // The two ends, and round values that are well clear of both.
    std::vector<LegendEntry>& entries = encoding.legend.entries;
    entries.push_back({compact_number(low), color_of(low)});
    if (span > 0 && std::isfinite(high - low)) {
        for (const Tick& tick : logarithmic ? logarithmic_ticks(low, high, 4) : linear_ticks(low, high, 4))
            if (std::abs((scaled(tick.value) - from) / span - 0.5) < 0.4)
                entries.push_back({compact_number(tick.value), color_of(tick.value)});
    }
    if (span > 0)
        entries.push_back({compact_number(high), color_of(high)});
    std::ranges::reverse(entries);
    if (std::ranges::count(encoding.colors, colors.missing) > 0)
        encoding.legend.entries.push_back({"no value", colors.missing});
    return encoding;
}

ColorEncoding encode_texts(const Attribute& attribute, const Colors& colors) {
    std::map<std::string_view, std::size_t> counts;
    for (const std::string& text : attribute.texts)
        if (!text.empty())
            ++counts[text];
    std::vector<std::string_view> names;
    names.reserve(counts.size());
    for (const auto& entry : counts)
        names.push_back(entry.first);
    std::ranges::stable_sort(names, std::greater(), [&](std::string_view name) { return counts[name]; });
    names.resize(std::min(names.size(), colors.categories.size()));

    ColorEncoding encoding{{}, {title_of(attribute), {}}};
    for (const std::string& text : attribute.texts) {
        const auto rank = static_cast<std::size_t>(std::ranges::find(names, text) - names.begin());
        encoding.colors.push_back(rank < names.size() ? colors.category(rank) : colors.missing);
    }
    for (std::size_t rank = 0; rank < names.size(); ++rank)
        encoding.legend.entries.push_back({std::string(names[rank]), colors.category(rank)});
    std::ranges::sort(encoding.legend.entries, naturally_before, &LegendEntry::text);
    if (std::ranges::count(encoding.colors, colors.missing) > 0)
        encoding.legend.entries.push_back(
            {counts.size() > names.size() ? "others" : "no value", colors.missing});
    return encoding;
}

} // namespace

ColorEncoding encode_color(const Attribute& attribute, const Colors& colors) {
    return attribute.numeric() ? encode_numbers(attribute, colors) : encode_texts(attribute, colors);
}

Sizes size_objects(const Attribute* column, std::size_t count, const SizeRule& rule) {
    // Past this count, objects shrink so that they cover no more of the extent.
    constexpr double roomy = 500;
    const double automatic = 6.0 / 1024 * std::sqrt(std::min(roomy / static_cast<double>(rule.objects), 1.0));
    Sizes sizes;
    sizes.normal = rule.radius > 0 ? rule.radius : std::max(automatic, 0.0007);
    sizes.radii.assign(count, static_cast<float>(sizes.normal));
    if (!column)
        return sizes;

    const Attribute& attribute = *column;
    if (!attribute.numeric())
        throw Error(fmt::format("{}: ⟦size-by⟧ needs numbers, but column {} holds text", rule.source,
                                in_quotes(attribute.name)));
    const Spread spread = spread_of(attribute.numbers);
    const double zero = std::min(spread.low, 0.0);
    // The median object has the normal size, unless that would make the largest one too large.
    const double normal =
        std::max(spread.median - zero, (spread.high - zero) / (rule.largest * rule.largest));
    const auto scale_of = [&](double number) {
        constexpr double smallest = 0.5;
        const double area = normal > 0 ? (number - zero) / normal : 1;
        return static_cast<float>(std::isnan(area) ? smallest : std::max(std::sqrt(area), smallest));
    };
    for (std::size_t i = 0; i < count; ++i)
        sizes.radii[i] *= scale_of(attribute.numbers[i]);

    LegendBlock legend{title_of(attribute), {}};
    for (const double number : {spread.high, zero + (spread.high - zero) / 4, spread.median, spread.low}) {
        const float scale = scale_of(number);
        if (number >= spread.low && (legend.entries.empty() || scale < 0.8F * legend.entries.back().scale))
            legend.entries.push_back({compact_number(number), std::nullopt, scale});
    }
    sizes.legend = std::move(legend);
    return sizes;
}

} // namespace convoy
