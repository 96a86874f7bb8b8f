#pragma once

#include <convoy/data.hpp>

#include <optional>
#include <string_view>

namespace date {
class time_zone;
} // namespace date

namespace convoy {

/// A short name for a time zone, such as CEST.
struct ZoneName {
    std::string_view name;
    std::optional<int> offset; ///< Seconds ahead of UTC; none if several zones go by the name.
};

/// Null if `word` is none that Convoy knows.
const ZoneName* find_zone_name(std::string_view word);

/// Such as UTC, UTC+9 or UTC−3:30.
std::string offset_name(int offset);

class TimeZone {
public:
    /// From a name of the tz database, a short name or an offset. Throws UsageError.
    explicit TimeZone(const std::string& name);

    /// Seconds since 1970, of what a clock on the wall shows. An hour that comes twice counts as its first.
    [[nodiscard]] double to_utc(double wall) const;
    /// Those from `first` to `last`.
    [[nodiscard]] std::vector<ZoneSpan> spans(double first, double last) const;

private:
    const date::time_zone* rules_ = nullptr; ///< Null for a fixed offset.
    ZoneSpan fixed_;
};

} // namespace convoy
