#include "io/readers/tracks/id_guess.hpp"

#include "core/parallel.hpp"
#include "io/readers/tracks/steps.hpp"
#include "io/text/times.hpp"

#include <unordered_set>

namespace convoy {
namespace {

Words trip_id_names() {
    return product({"trip", "track", "trajectory", "traj", "journey", "walk", "flight", "storm", "path",
                    "ride", "", "callsign"},
                   {"id", "identifier", "", "name", "no", "number"});
}

Words carrier_id_names() {
    return product({"object",     "individuallocal",
                    "individual", "mmsi",
                    "icao24",     "animal",
                    "bird",       "vehicle",
                    "vessel",     "ship",
                    "taxi",       "bus",
                    "device",     "taglocal",
                    "tag",        "user",
                    "person",     "agent",
                    "particle",   "name"},
                   {"id", "identifier", "", "name", "no", "number"});
}

/// From one row of an object to its next.
struct Step {
    Index from;
    Index to;
    double length;
    double seconds; ///< NaN without times.

    /// The object would be in two places at once.
    [[nodiscard]] bool doubled() const { return seconds == 0 && length > 0; }
};

/// The tracks that some columns would give as the id: of a sample of their objects.
struct Reading {
    Columns columns;
    std::vector<Step> steps{};
    std::size_t objects = 0;

    [[nodiscard]] double share(std::ptrdiff_t count) const {
        return steps.empty() ? 0 : static_cast<double>(count) / static_cast<double>(steps.size());
    }
    [[nodiscard]] double doubled() const { return share(std::ranges::count_if(steps, &Step::doubled)); }
};

/// The steps of a reading at which another column changes.
struct Changes {
    std::ptrdiff_t all = 0;
    std::ptrdiff_t breaks = 0; ///< The step is doubled, or a jump.
    std::ptrdiff_t pauses = 0; ///< It is no break, but takes long.

    [[nodiscard]] bool part_tracks() const { return 2 * (breaks + pauses) > all; }
};

class TrackJudge {
public:
    TrackJudge(const ColumnFinder& finder, const Positions& positions, std::span<const double> times)
        : finder_(finder), table_(finder.table()), positions_(positions), times_(times) {
        DBox box;
        for (const Index row : even_sample(table_.rows(), 2000))
            if (usable(row) && positions.ends[0][row] != DVec2(0))
                box.add(positions.ends[0][row]);
        extent_ = box == DBox() ? 0 : box.longer_side();
    }

    [[nodiscard]] Reading read(const Columns& columns, std::size_t most_rows = 10'000) const {
        constexpr std::size_t most_objects = 100;
        const auto key_of = [&](Index row) {
            std::size_t key = 0;
            for (const std::size_t column : columns)
                key = key * 31 + std::hash<std::string_view>()(table_.cell(row, column));
            return key;
        };
        std::unordered_set<std::size_t> sampled;
        for (const Index row : even_sample(table_.rows(), most_objects))
            sampled.insert(key_of(row));
        std::vector<std::pair<std::size_t, Index>> rows;
        std::size_t last_key = 0;
        bool wanted = sampled.contains(last_key);
        for (Index row = 0; row < table_.rows() && rows.size() < most_rows; ++row) {
            if (const std::size_t key = key_of(row); key != last_key)
                wanted = sampled.contains(last_key = key);
            if (wanted && usable(row))
                rows.emplace_back(last_key, row);
        }
        std::ranges::stable_sort(rows, {}, [&](const auto& own) {
            return std::pair(own.first, times_.empty() ? 0 : times_[own.second]);
        });
        Reading reading{columns};
        for (std::size_t i = 1; i < rows.size(); ++i)
            if (const Index from = rows[i - 1].second, to = rows[i].second;
                rows[i].first == rows[i - 1].first)
                reading.steps.push_back(
                    {from, to,
                     step_length(positions_.ends[0][from], positions_.ends[0][to], positions_.geographic),
                     times_.empty() ? std::nan("") : times_[to] - times_[from]});
        reading.objects = rows.size() - reading.steps.size();
        return reading;
    }

    /// `own` is the reading by `column` as well, whose steps tell what is usual.
    [[nodiscard]] Changes changes(const Reading& reading, std::size_t column, const Reading& own) const {
        const double jump = shortest_jump(own);
        const double pause = pause_ratio * usual(own, &Step::seconds);
        Changes found;
        for (const Step& step : reading.steps) {
            if (table_.cell(step.from, column) == table_.cell(step.to, column))
                continue;
            const bool breaks = step.doubled() || step.length > jump;
            ++found.all;
            found.breaks += breaks ? 1 : 0;
            found.pauses += !breaks && step.seconds > pause ? 1 : 0;
        }
        return found;
    }

    /// The share of a reading's steps that no object would take.
    [[nodiscard]] double faults(const Reading& reading) const {
        const double jump = shortest_jump(reading);
        return reading.share(std::ranges::count_if(
            reading.steps, [jump](const Step& step) { return step.doubled() || step.length > jump; }));
    }

    [[nodiscard]] static bool moves(const Reading& reading) { return usual(reading, &Step::length) > 0; }

    /// A date, or the name of a month or a day, changes along every track.
    [[nodiscard]] bool could_name_objects(std::size_t column) const {
        const std::string_view example = finder_.example(column);
        const std::string& name = finder_.folded(column);
        const bool calendar = (name.find("month") != std::string::npos && month_number(example)) ||
                              (name.find("day") != std::string::npos && weekday_number(example));
        return !calendar && !finder_.holds_times(column) && finder_.is_mostly_filled(column) &&
               !finder_.has_fractions(column);
    }

private:
    [[nodiscard]] bool usable(Index row) const {
        return positions_.complete(row) && (times_.empty() || !std::isnan(times_[row]));
    }

    static double usual(const Reading& reading, double Step::*measure) {
        std::vector<double> values(reading.steps.size());
        std::ranges::transform(reading.steps, values.begin(), measure);
        return usual_positive(std::move(values), 0.5);
    }

    /// Several usual steps, and more than the error of a poor fix.
    [[nodiscard]] double shortest_jump(const Reading& reading) const {
        return std::max(3 * usual(reading, &Step::length), extent_ / 20);
    }

    const ColumnFinder& finder_;
    const Table& table_;
    const Positions& positions_;
    std::span<const double> times_;
    double extent_ = 0;
};

/// The readings by each column that is not named as an id is, but might be one.
std::vector<Reading> unnamed_readings(const TrackJudge& judge, const ColumnFinder& finder,
                                      const Columns& taken, bool any_number) {
    Columns columns;
    for (std::size_t column = 0; column < finder.table().columns().size(); ++column)
        if (std::ranges::count(taken, column) == 0 && judge.could_name_objects(column) &&
            (any_number || column == 0 || finder.folded(column).ends_with("id") ||
             !is_number(finder.example(column))))
            columns.push_back(column);
    std::vector<Reading> readings =
        parallel_map(columns.size(), [&](std::size_t i) { return judge.read({columns[i]}); });
    std::erase_if(readings, [](const Reading& reading) { return reading.objects > reading.steps.size(); });
    return readings;
}

IdGuess best_unnamed(const TrackJudge& judge, std::vector<Reading> readings, const Reading& whole,
                     bool timed) {
    constexpr double about_equal = 0.02;
    IdGuess guess;
    std::erase_if(readings, [&](const Reading& reading) {
        const Changes changes = judge.changes(whole, reading.columns[0], reading);
        // Without times, a block of rows for each value is all that shows an object.
        const bool blocks = !timed && static_cast<std::size_t>(changes.all) + 1 == reading.objects;
        const bool fits = blocks || (changes.part_tracks() && TrackJudge::moves(reading));
        if (!fits && 5 * (changes.breaks + changes.pauses) > changes.all && guess.rival.empty())
            guess.rival = reading.columns;
        return !fits;
    });
    double fewest = 1;
    for (const Reading& reading : readings)
        fewest = std::min(fewest, judge.faults(reading));
    std::erase_if(readings,
                  [&](const Reading& reading) { return judge.faults(reading) > fewest + about_equal; });
    std::ranges::stable_partition(readings, [](const Reading& reading) { return reading.objects > 1; });
    if (readings.empty())
        return guess;
    const auto other = std::ranges::find_if(
        readings, [&](const Reading& reading) { return reading.objects > readings[0].objects; });
    return {readings[0].columns, other == readings.end() ? Columns() : other->columns};
}

/// Aviation calls a heading `track`. It is one if it changes often along the unbroken tracks of another
/// reading.
bool is_heading(const TrackJudge& judge, const Reading& track, std::span<const Reading> others) {
    constexpr std::size_t enough_steps = 20;
    return std::ranges::any_of(others, [&](const Reading& other) {
        const Changes changes = judge.changes(other, track.columns[0], other);
        return other.steps.size() >= enough_steps && other.share(changes.all) > 0.1 &&
               !changes.part_tracks() && judge.faults(other) < 0.05;
    });
}

/// Adds a second column where the first gives several objects one id, as when trips are numbered anew for
/// each vehicle.
Columns with_second_column(const TrackJudge& judge, const ColumnFinder& finder, const Reading& first,
                           const Columns& seconds) {
    for (const std::size_t column : seconds) {
        if (column == first.columns[0] || judge.changes(first, column, first).all == 0)
            continue;
        const Reading both = judge.read({first.columns[0], column});
        const Changes changes = judge.changes(first, column, both);
        if (5 * changes.breaks >= 4 * changes.all && both.objects <= both.steps.size() &&
            judge.faults(both) < 0.05 && TrackJudge::moves(both))
            return finder.distinct(both.columns) == finder.distinct({column}) ? Columns{column}
                                                                              : both.columns;
    }
    return first.columns;
}

} // namespace

Columns named_ids(const ColumnFinder& finder) {
    Columns columns;
    for (const Words& names : {trip_id_names(), carrier_id_names()})
        for (const std::string& name : names)
            for (const std::size_t column : finder.first_of({name}))
                if (std::ranges::count(columns, column) == 0 && finder.is_mostly_filled(column) &&
                    !finder.has_fractions(column))
                    columns.push_back(column);
    return columns;
}

IdGuess guess_track_id(const ColumnFinder& finder, const Positions& positions, std::span<const double> times,
                       const Columns& taken) {
    constexpr double often = 0.05;
    const TrackJudge judge(finder, positions, times);
    const Columns names = named_ids(finder);
    std::vector<Reading> named =
        parallel_map(names.size(), [&](std::size_t i) { return judge.read({names[i]}); });
    std::erase_if(named,
                  [](const Reading& reading) { return reading.steps.empty(); }); // It numbers the rows.
    Columns not_unnamed = taken;
    not_unnamed.insert(not_unnamed.end(), names.begin(), names.end());
    if (!named.empty() && finder.folded(named[0].columns[0]) == "track" &&
        is_number(finder.example(named[0].columns[0]))) {
        std::vector<Reading> others = unnamed_readings(judge, finder, not_unnamed, false);
        others.insert(others.end(), named.begin() + 1, named.end());
        others.push_back(judge.read({}));
        if (is_heading(judge, named[0], others))
            named.erase(named.begin());
    }

    IdGuess guess;
    if (named.empty()) {
        const Reading whole = judge.read({}, finder.table().rows());
        guess = best_unnamed(judge, unnamed_readings(judge, finder, not_unnamed, whole.doubled() > often),
                             whole, !times.empty());
        if (guess.columns.empty())
            return guess;
        named.push_back(judge.read(guess.columns));
    }
    const Reading& first = named[0];
    Columns seconds;
    for (const Reading& reading : std::span(named).subspan(1)) {
        seconds.push_back(reading.columns[0]);
        if (guess.rival.empty() && reading.doubled() <= first.doubled() + often &&
            judge.changes(reading, first.columns[0], first).all +
                    judge.changes(first, reading.columns[0], first).all >
                0)
            guess.rival = reading.columns;
    }
    if (finder.folded(first.columns[0]) == "name") // Storms' names come again every few years.
        std::ranges::copy(finder.first_of({"season", "year"}), std::back_inserter(seconds));
    if (first.doubled() > often)
        for (const Reading& reading : unnamed_readings(judge, finder, not_unnamed, true))
            seconds.push_back(reading.columns[0]);
    guess.columns = with_second_column(judge, finder, first, seconds);
    if (guess.columns != first.columns)
        guess.rival = first.columns;
    return guess;
}

IdGuess guess_trip_id(const ColumnFinder& finder, const Columns& taken) {
    std::vector<Columns> candidates;
    for (const std::string& name : trip_id_names())
        candidates.push_back(finder.first_of({name}));
    for (const auto& ends : trip_ends())
        candidates.push_back(finder.ends({ends}, {""}));
    const auto found = std::ranges::find_if(candidates, [&](const Columns& columns) {
        return !columns.empty() && std::ranges::count(taken, columns[0]) == 0 &&
               finder.is_mostly_filled(columns[0]) && finder.distinct(columns) == finder.table().rows();
    });
    return {found == candidates.end() ? Columns{} : *found};
}

} // namespace convoy
