#include <convoy/scene/encoding.hpp>

#include <convoy/core/text.hpp>

#include <algorithm>
#include <cmath>
#include <map>

namespace convoy {
namespace {

constexpr Color missing_color = rgb(0xB4BCC8);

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

ColorEncoding encode_numbers(const Attribute& attribute) {
    const auto [low, median, high] = spread_of(attribute.numbers);
    // On a linear ramp, a long-tailed column would have most of its objects in one colour.
    const bool logarithmic = low > 0 && median - low < (high - low) / 10;
    const auto scaled = [&](double value) { return logarithmic ? std::log(value) : value / 2; };
    const double from = scaled(low);
    const double span = scaled(high) - from;

    ColorEncoding encoding{{}, {title_of(attribute), {}}};
    for (const double number : attribute.numbers)
        encoding.colors.push_back(
            std::isnan(number)
                ? missing_color
                : ramp_color(span > 0 ? static_cast<float>((scaled(number) - from) / span) : 1));
    for (int step = 4; step >= (span > 0 ? 0 : 4); --step) {
        const double at = from + span * step / 4;
        encoding.legend.entries.push_back(
            {compact_number(logarithmic ? std::exp(at) : at * 2), ramp_color(static_cast<float>(step) / 4)});
    }
    if (std::ranges::count(encoding.colors, missing_color) > 0)
        encoding.legend.entries.push_back({"no value", missing_color});
    return encoding;
}

ColorEncoding encode_texts(const Attribute& attribute) {
    std::map<std::string_view, std::size_t> counts;
    for (const std::string& text : attribute.texts)
        if (!text.empty())
            ++counts[text];
    std::vector<std::string_view> names;
    names.reserve(counts.size());
    for (const auto& entry : counts)
        names.push_back(entry.first);
    std::ranges::stable_sort(names, std::greater(), [&](std::string_view name) { return counts[name]; });
    names.resize(std::min(names.size(), category_count));

    ColorEncoding encoding{{}, {title_of(attribute), {}}};
    for (const std::string& text : attribute.texts) {
        const auto rank = static_cast<std::size_t>(std::ranges::find(names, text) - names.begin());
        encoding.colors.push_back(rank < names.size() ? category_color(rank) : missing_color);
    }
    for (std::size_t rank = 0; rank < names.size(); ++rank)
        encoding.legend.entries.push_back({std::string(names[rank]), category_color(rank)});
    if (std::ranges::count(encoding.colors, missing_color) > 0)
        encoding.legend.entries.push_back(
            {counts.size() > names.size() ? "others" : "no value", missing_color});
    return encoding;
}

} // namespace

ColorEncoding encode_color(const Attribute& attribute) {
    return attribute.numeric() ? encode_numbers(attribute) : encode_texts(attribute);
}

SizeEncoding encode_size(const Attribute& attribute) {
    constexpr double smallest = 0.4;
    constexpr double largest = 3;
    const Spread spread = spread_of(attribute.numbers);
    const double zero = std::min(spread.low, 0.0);
    // The median object has the normal size, unless that would make the largest one too large.
    const double normal = std::max(spread.median - zero, (spread.high - zero) / (largest * largest));
    const auto scale_of = [&](double number) {
        const double area = normal > 0 ? (number - zero) / normal : 1;
        return static_cast<float>(std::isnan(area) ? smallest : std::max(std::sqrt(area), smallest));
    };

    SizeEncoding encoding{std::vector<float>(attribute.numbers.size()), {title_of(attribute), {}}};
    std::ranges::transform(attribute.numbers, encoding.scales.begin(), scale_of);
    for (const double number : {spread.high, spread.median, spread.low})
        if (encoding.legend.entries.empty() || encoding.legend.entries.back().text != compact_number(number))
            encoding.legend.entries.push_back({compact_number(number), theme::quiet_text, scale_of(number)});
    return encoding;
}

} // namespace convoy
