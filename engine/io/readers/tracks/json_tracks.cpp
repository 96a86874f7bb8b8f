#include "io/readers/tracks/json_tracks.hpp"

#include "data/checks.hpp"
#include "io/formats/json_error.hpp"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <cmath>

namespace convoy {
namespace {

/// Builds the tracks as the parser goes, so no tree of the document is held.
class TrackBuilder final : public nlohmann::json::json_sax_t {
public:
    explicit TrackBuilder(Trajectories& data) : data_(data) {}

    bool null() override { return number(std::nan("")); }
    bool number_integer(number_integer_t value) override { return number(static_cast<double>(value)); }
    bool number_unsigned(number_unsigned_t value) override { return number(static_cast<double>(value)); }
    bool number_float(number_float_t value, const string_t& /*text*/) override { return number(value); }
    bool boolean(bool /*value*/) override { refuse("true or false"); }
    bool string(string_t& /*value*/) override { refuse("text"); }
    bool binary(binary_t& /*value*/) override { refuse("binary data"); }
    bool start_object(std::size_t /*size*/) override { refuse("an object"); }
    bool key(string_t& /*value*/) override { refuse("an object"); }
    bool end_object() override { refuse("an object"); }

    bool start_array(std::size_t /*size*/) override {
        if (depth_ == in_point)
            refuse("another list");
        ++depth_;
        return true;
    }

    bool end_array() override {
        if (depth_ == in_point)
            end_point();
        else if (depth_ == in_track)
            end_track();
        --depth_;
        return true;
    }

    bool parse_error(std::size_t /*byte*/, const std::string& /*token*/,
                     const nlohmann::json::exception& cause) override {
        throw json_error(data_.source, cause);
    }

    [[nodiscard]] std::size_t tracks_seen() const { return tracks_seen_; }

private:
    static constexpr int in_track = 2;
    static constexpr int in_point = 3;

    [[noreturn]] void refuse(std::string_view found) const {
        const std::string place = depth_ >= in_track ? fmt::format(" at [{}][{}]", tracks_seen_, points_seen_)
                                  : depth_ > 0       ? fmt::format(" at [{}]", tracks_seen_)
                                                     : "";
        throw Error(fmt::format("{}: found {}{}, but tracks in JSON have the form [[[x, y], ...], ...]",
                                data_.source, found, place));
    }

    bool number(double value) {
        if (depth_ != in_point)
            refuse(std::isnan(value) ? "null" : "a number");
        if (coordinates_ < 2)
            point_[coordinates_++] = value;
        return true;
    }

    void end_point() {
        if (coordinates_ < 2)
            refuse("a point with fewer than two coordinates");
        if (std::isnan(point_.x + point_.y))
            ++data_.skipped_rows;
        else
            track_.push_back(point_);
        check_limits(data_.source, data_.size() + 1, data_.fixes.values().size() + track_.size());
        coordinates_ = 0;
        ++points_seen_;
    }

    void end_track() {
        if (!track_.empty())
            data_.add(std::to_string(tracks_seen_), track_);
        track_.clear();
        points_seen_ = 0;
        ++tracks_seen_;
    }

    Trajectories& data_;
    std::vector<DVec2> track_;
    DVec2 point_{0};
    int coordinates_ = 0;
    int depth_ = 0;
    std::size_t tracks_seen_ = 0;
    std::size_t points_seen_ = 0;
};

} // namespace

Trajectories tracks_from_json(const Source& source, const NoteSink& note) {
    Trajectories data;
    data.source = source.name;
    TrackBuilder builder(data);
    nlohmann::json::sax_parse(source.text, &builder);
    const std::size_t empty = builder.tracks_seen() - data.size();
    if (note && data.skipped_rows + empty > 0)
        note(fmt::format("{}: skipped {} with a null coordinate and {}", source.name,
                         counted(data.skipped_rows, "point"), counted(empty, "empty track")));
    return data;
}

} // namespace convoy
