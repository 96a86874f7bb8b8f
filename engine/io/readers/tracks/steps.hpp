#pragma once

#include "core/vec.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

// What the rules that judge tracks share.
namespace convoy {

/// In the input's units; in degrees, the shorter way round the globe.
inline double step_length(DVec2 from, DVec2 to, bool geographic) {
    const double across = std::abs(to.x - from.x);
    return glm::length(DVec2(geographic && across > 180 ? 360 - across : across, to.y - from.y));
}

/// The value that `share` of those above 0 do not exceed; 0 if none is above 0.
inline double usual_positive(std::vector<double> values, double share) {
    std::erase_if(values, [](double value) { return !(value > 0); });
    if (values.empty())
        return 0;
    const auto at =
        values.begin() + static_cast<std::ptrdiff_t>(share * static_cast<double>(values.size() - 1));
    std::ranges::nth_element(values, at);
    return *at;
}

/// A step that takes this many times as long as usual is a pause.
constexpr double pause_ratio = 20;

} // namespace convoy
