#include "io/readers/tracks/false_fixes.hpp"

#include "core/text.hpp"
#include "data/attribute.hpp"
#include "io/readers/tracks/steps.hpp"
#include "io/table/row_filter.hpp"

#include <fmt/format.h>

namespace convoy {
namespace {

struct FixOfRow {
    DVec2 place;
    Index row;

    [[nodiscard]] bool zero() const { return place == DVec2(0); }
};

std::vector<FixOfRow> track_of(const Positions& positions, std::span<const Index> rows) {
    std::vector<FixOfRow> track;
    for (const Index row : rows)
        for (const std::vector<DVec2>& end : positions.ends)
            track.push_back({end[row], row});
    return track;
}

/// Those that neither start nor end at 0, 0.
std::vector<double> real_steps(std::span<const FixOfRow> track, bool geographic) {
    std::vector<double> steps;
    for (std::size_t i = 1; i < track.size(); ++i)
        if (!track[i - 1].zero() && !track[i].zero())
            steps.push_back(step_length(track[i - 1].place, track[i].place, geographic));
    return steps;
}

} // namespace

void drop_marked_rows(const ColumnFinder& finder, const ReadOptions& options, RowSet& rows) {
    const Table& table = finder.table();
    // Movebank's `visible` sums up its other marks, some of which overrule others.
    Columns marks = finder.first_of({"visible"});
    for (std::size_t column = 0; column < table.columns().size() && finder.first_of({"visible"}).empty();
         ++column)
        if (const std::string& name = finder.folded(column); name.ends_with("outlier") || name == "valid" ||
                                                             name == "isvalid" || name == "fix" ||
                                                             name == "invalid")
            marks.push_back(column);
    for (const std::size_t column : marks) {
        const std::string& name = finder.folded(column);
        if (std::ranges::any_of(options.where, [&](const std::string& condition) {
                return folded_name(parse_condition(condition).column) == name;
            }))
            continue;
        const Words bad = name == "fix" ? Words{"none", "no fix"}
                          : name.ends_with("outlier") || name == "invalid"
                              ? Words{"true", "t", "yes", "1"}
                              : Words{"false", "f", "no", "0", "no fix"};
        std::vector<Index> marked;
        for (Index row = 0; row < table.rows(); ++row)
            if (rows.holds(row) && std::ranges::count(bad, lowered(table.cell(row, column))) > 0)
                marked.push_back(row);
        if (marked.empty() || marked.size() + rows.removed() == table.rows()) // Then it means something else.
            continue;
        for (const Index row : marked)
            rows.remove(row);
        if (options.note)
            options.note(
                fmt::format("{}: skipped {} in which {} is {}; a ⟦where⟧ on that column decides instead",
                            table.name(), counted(marked.size(), "row"), in_quotes(table.columns()[column]),
                            in_quotes(table.cell(marked[0], column))));
    }
}

std::vector<Index> false_zeros(const Positions& positions, const Ragged<Index>& rows_of) {
    if (std::ranges::none_of(positions.ends, [](const std::vector<DVec2>& end) {
            return std::ranges::count(end, DVec2(0)) > 0;
        }))
        return {};
    const bool geographic = positions.geographic;
    const auto from_zero = [geographic](DVec2 place) { return step_length(DVec2(0), place, geographic); };
    std::vector<double> all_steps;
    DBox others;
    double nearest = HUGE_VAL;
    for (std::size_t object = 0; object < rows_of.size(); ++object) {
        const std::vector<FixOfRow> track = track_of(positions, rows_of[object]);
        std::ranges::copy(real_steps(track, geographic), std::back_inserter(all_steps));
        for (const FixOfRow& fix : track) {
            if (!fix.zero()) {
                others.add(fix.place);
                nearest = std::min(nearest, from_zero(fix.place));
            }
        }
    }
    // In a plane, 0, 0 is a natural place to start from, unless all else is as far off as UTM's coordinates
    // are.
    const double usual = usual_positive(std::move(all_steps), 0.9);
    if (usual == 0 || (!geographic && nearest < 10 * others.longer_side()))
        return {};

    constexpr double reach_in_steps = 5;
    std::vector<Index> rows;
    for (std::size_t object = 0; object < rows_of.size(); ++object) {
        const std::vector<FixOfRow> track = track_of(positions, rows_of[object]);
        const double reach =
            reach_in_steps * std::max(usual, usual_positive(real_steps(track, geographic), 0.9));
        for (auto run = track.begin();
             (run = std::find_if(run, track.end(), std::mem_fn(&FixOfRow::zero))) != track.end();) {
            const auto after = std::find_if_not(run, track.end(), std::mem_fn(&FixOfRow::zero));
            const double away = std::max({nearest, run == track.begin() ? 0 : from_zero(run[-1].place),
                                          after == track.end() ? 0 : from_zero(after->place)});
            for (; run != after; ++run)
                if (away > reach && (rows.empty() || rows.back() != run->row))
                    rows.push_back(run->row);
        }
    }
    return rows;
}

} // namespace convoy
