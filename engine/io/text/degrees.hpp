#pragma once

#include <optional>
#include <string_view>

namespace convoy {

/// A longitude or a latitude as people write it: 60.5W, W 60.5, 60°30'15" W, 60 30.25 W or -60:30:15.
/// `letters` are those of its hemispheres, the positive one first: "EW" or "NS". With a letter, a number too
/// large for degrees is degrees and minutes, as in NMEA's 4807.038N.
std::optional<double> parse_degrees(std::string_view text, std::string_view letters);

/// Of NMEA's form, in which 4807.5 is 48 degrees and 7.5 minutes; none if the minutes are 60 or more.
std::optional<double> from_packed_minutes(double packed);

} // namespace convoy
