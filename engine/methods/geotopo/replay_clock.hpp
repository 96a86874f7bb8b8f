#pragma once

#include "methods/geotopo/params.hpp"
#include "methods/geotopo/visits.hpp"
#include "scene/scene.hpp"

namespace convoy::geotopo {

enum class TimeStyle : std::uint8_t { number, date, elapsed };

/// From the data's times to the seconds of the replay.
class ReplayClock {
public:
    /// With IdleTime::skip, the times when nobody moves at a tenth of the usual speed take a fifth of the
    /// replay at most.
    ReplayClock(std::span<const Walk> walks, const std::vector<bool>& shown, const GeoTopoParams& params,
                float start);

    [[nodiscard]] float seconds(double time) const;
    [[nodiscard]] float start() const { return static_cast<float>(seconds_.front()); }
    [[nodiscard]] float end() const { return static_cast<float>(seconds_.back()); }

    /// What a clock on the wall shows, a few times a second.
    [[nodiscard]] std::vector<ClockReading> readings(TimeStyle style, std::span<const ZoneSpan> zones) const;

private:
    std::vector<double> times_;
    std::vector<double> seconds_;
};

/// A time of the data, with the detail that suits a span of `span` seconds. A time of day names its zone, if
/// there are `zones`.
std::string clock_text(double time, double span, TimeStyle style, std::span<const ZoneSpan> zones);

/// Such as "40 s", "2 h 5 min" or "3 d 4 h".
std::string duration_text(double seconds);

} // namespace convoy::geotopo
