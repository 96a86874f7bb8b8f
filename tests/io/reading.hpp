#pragma once

#include "support.hpp"

#include "io/readers/points/read_point_frames.hpp"
#include "io/readers/tracks/read_trajectories.hpp"

#include <fmt/format.h>

// Reads text in memory as if it were a file called t.
namespace convoy::test {

/// `options`, with their notes added to `notes` as the command line words them.
inline ReadOptions noting(std::string& notes, ReadOptions options = {}) {
    options.note = [&notes](const std::string& note) { notes += with_flags(note) + '\n'; };
    return options;
}

struct TrackReading {
    Trajectories data;
    std::string notes;

    [[nodiscard]] Fixes fixes(std::size_t object = 0) const { return fixes_of(data, object); }
    [[nodiscard]] std::vector<double> times(std::size_t object = 0) const {
        REQUIRE(object < data.times.size());
        return {data.times[object].begin(), data.times[object].end()};
    }
    [[nodiscard]] const Attribute& column(const char* name) const {
        return find_attribute(data.attributes, name, "", "");
    }
};

inline TrackReading read_tracks(const std::string& bytes, const ReadOptions& given = {}) {
    TrackReading reading;
    const ReadOptions options = noting(reading.notes, given);
    reading.data = parse_trajectories(decode("t", bytes, options.note), options);
    return reading;
}

inline PointFrames frames_from(const std::string& text, const ReadOptions& options = {}) {
    return parse_point_frames({"t", text}, options);
}

/// Each observation as "id@step=x,y", in order.
inline Names summary(const PointFrames& data) {
    Names lines;
    for (const auto& [object, step, place] : data.observations)
        lines.push_back(fmt::format("{}@{}={},{}", data.ids[object], data.steps[step], place.x, place.y));
    std::ranges::sort(lines);
    return lines;
}

/// A header, and what `row` makes of 0, 1, ... up to `count`, each on a line.
template <class Row>
std::string table_text(const std::string& header, int count, const Row& row) {
    std::string text = header + '\n';
    for (int i = 0; i < count; ++i)
        text += row(i) + '\n';
    return text;
}

} // namespace convoy::test
