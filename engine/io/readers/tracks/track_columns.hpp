#pragma once

#include "io/table/table.hpp"

#include <convoy/read.hpp>

#include <string>
#include <vector>

namespace convoy {

/// Which columns of a table describe the tracks.
struct TrackColumns {
    std::vector<std::size_t> x;    ///< One for a row per fix; origin and destination for a row per trip.
    std::vector<std::size_t> y;    ///< As many as x.
    std::vector<std::size_t> id;   ///< Their cells, joined, name the object.
    std::vector<std::size_t> time; ///< As read_times() takes them; none keeps the order of the file.
    bool geographic = false;

    [[nodiscard]] bool row_per_trip() const { return x.size() == 2; }
};

/// Takes the columns that `options` names, guesses the others, and notes the choice.
TrackColumns choose_track_columns(const Table& table, const ReadOptions& options);

} // namespace convoy
