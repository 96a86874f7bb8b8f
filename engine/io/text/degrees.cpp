#include "io/text/degrees.hpp"

#include "core/text.hpp"

#include <algorithm>
#include <cmath>

namespace convoy {
namespace {

/// Takes the letter of a hemisphere off either end, and returns its sign; 0 if there is none.
int take_hemisphere(std::string_view& text, std::string_view letters) {
    const std::string lower = lowered(letters);
    for (const bool at_end : {true, false}) {
        const std::size_t found =
            lower.find(lowered(at_end ? text.substr(text.size() - 1) : text.substr(0, 1)));
        if (found == std::string::npos)
            continue;
        text = trimmed(text.substr(at_end ? 0 : 1, text.size() - 1));
        return found == 0 ? 1 : -1;
    }
    return 0;
}

void skip_marks(std::string_view& text) {
    constexpr std::array<std::string_view, 13> marks{" ", "°", "º",  "˚", "d", ":", "'",
                                                     "′", "’", "\"", "″", "”", "-"};
    for (bool found = true; found;) {
        const auto* mark =
            std::ranges::find_if(marks, [&](std::string_view own) { return text.starts_with(own); });
        found = mark != marks.end();
        text.remove_prefix(found ? mark->size() : 0);
    }
}

} // namespace

std::optional<double> from_packed_minutes(double packed) {
    const double minutes = std::fmod(packed, 100);
    return std::abs(minutes) < 60 ? std::optional((packed - minutes) / 100 + minutes / 60) : std::nullopt;
}

std::optional<double> parse_degrees(std::string_view text, std::string_view letters) {
    if (text.empty())
        return std::nullopt;
    const int hemisphere = take_hemisphere(text, letters);
    if (text.ends_with('-') && hemisphere == 0) // A sign, as accounts write it, and no mark between parts.
        return std::nullopt;
    const bool minus = text.starts_with('-') || text.starts_with("−");
    text.remove_prefix(text.starts_with("−")            ? std::string_view("−").size()
                       : minus || text.starts_with('+') ? 1
                                                        : 0);
    double degrees = 0;
    int parts = 0;
    for (bool whole = true; !text.empty(); ++parts) {
        std::string digits(text.substr(0, text.find_first_not_of("0123456789.,")));
        text.remove_prefix(digits.size());
        std::ranges::replace(digits, ',', '.');
        const auto part = parse_numbers<double, 1>(digits, ' ');
        if (!part || !whole || parts == 3 || (parts > 0 && (*part)[0] >= 60))
            return std::nullopt;
        whole = digits.find('.') == std::string::npos;
        degrees += (*part)[0] / std::pow(60, parts);
        skip_marks(text);
    }
    if (parts == 0 || (minus && hemisphere > 0))
        return std::nullopt;
    if (hemisphere != 0 && parts == 1 && degrees > 360)
        degrees = from_packed_minutes(degrees).value_or(degrees);
    return minus || hemisphere < 0 ? -degrees : degrees;
}

} // namespace convoy
