#include "io/readers/points/scatter_columns.hpp"

#include "core/text.hpp"
#include "data/attribute.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace convoy {
namespace {

/// A column's name, taken apart as "gdp" and "2005" are in gdp_2005.
struct StepName {
    std::string stem;
    std::string step;
    double order;
};

std::string without_separators(std::string_view text) {
    constexpr std::string_view separators = " _-.:";
    text.remove_prefix(std::min(text.find_first_not_of(separators), text.size()));
    return std::string(text.substr(0, text.find_last_not_of(separators) + 1));
}

std::optional<StepName> split_step(const std::string& name) {
    const std::size_t digits = name.find_last_not_of("0123456789") + 1;
    if (digits > 0 && digits < name.size())
        return StepName{without_separators(name.substr(0, digits)), name.substr(digits),
                        parse_number(name.substr(digits), '.').value_or(0)};
    const std::string lower = lowered(name);
    const Words words{"start", "end", "from", "to", "before", "after", "old", "new"};
    for (std::size_t i = 0; i < words.size(); ++i) {
        const std::size_t length = words[i].size();
        const auto order = static_cast<double>(i);
        if (lower.size() > length && lower.ends_with(words[i]))
            return StepName{without_separators(name.substr(0, name.size() - length)), words[i], order};
        if (lower.size() > length && lower.starts_with(words[i]))
            return StepName{without_separators(name.substr(length)), words[i], order};
    }
    return std::nullopt;
}

/// The columns of one variable in a wide table, in the order of their steps.
struct Family {
    std::string stem;
    Columns columns;
    Words steps;
    Words measures{}; ///< For each column, if they are not all of one variable.
};

std::vector<Family> find_families(const Table& table) {
    std::vector<std::pair<StepName, std::size_t>> members;
    std::vector<Family> families;
    for (std::size_t column = 0; column < table.columns().size(); ++column) {
        if (const std::optional<StepName> name = split_step(table.columns()[column])) {
            members.emplace_back(*name, column);
            if (std::ranges::count(families, name->stem, &Family::stem) == 0)
                families.push_back({name->stem, {}, {}});
        }
    }
    std::ranges::stable_sort(members, {}, [](const auto& member) { return member.first.order; });
    for (const auto& [name, column] : members) {
        Family& family = *std::ranges::find(families, name.stem, &Family::stem);
        family.columns.push_back(column);
        family.steps.push_back(name.step);
    }
    std::erase_if(families, [](const Family& family) { return family.columns.size() < 2; });
    return families;
}

const Words id_names{"id", "name", "subject", "participant", "patient", "respondent", "student", "person"};
/// The steps of an animator, where no column holds a time.
const Words step_names{"timepoint", "wave",  "session",   "visit", "phase",
                       "stage",     "round", "condition", "step",  "frame"};

class ScatterGuesser : public ColumnFinder {
public:
    ScatterGuesser(const Table& table, const NumberReader& numbers)
        : ColumnFinder(table), numbers_(numbers), families_(find_families(table)) {}

    /// What the user names: a column, a list of columns, or the stem of a wide table's columns.
    [[nodiscard]] Family chosen(const std::string& wanted, std::string_view setting) const {
        if (wanted.empty())
            return {};
        if (const Family* family = family_called(folded_name(wanted));
            family && first_of({folded_name(wanted)}).empty())
            return *family;
        Family family = of_columns(named(wanted, setting));
        bool numbered = true; // As the years of a wide table are.
        for (const std::size_t column : family.columns) {
            const std::string& title = table().columns()[column];
            const std::optional<StepName> name = family.columns.size() > 1 ? split_step(title) : std::nullopt;
            family.stem = name ? name->stem : title;
            family.steps.push_back(name ? name->step : std::to_string(family.steps.size() + 1));
            family.measures.push_back(family.stem);
            numbered = numbered && parse_number(title, '.');
        }
        if (numbered || std::ranges::count(family.measures, family.stem) == std::ssize(family.measures))
            family.measures.clear();
        for (std::size_t k = 0; k < family.measures.size(); ++k)
            family.measures[k] = table().columns()[family.columns[k]];
        return family;
    }

    /// The axis `letter`, which must not be any of `taken`: by that name, or else the first that will do.
    [[nodiscard]] Family guess_axis(const std::string& letter, const Family& other, const Columns& taken,
                                    bool has_time) const {
        const bool wide =
            other.columns.empty() ? !has_time : other.columns.size() > 1 && other.measures.empty();
        if (const Family* family = family_called(letter); family && wide)
            return *family;
        if (const Columns found = first_of({letter}); !found.empty() && other.columns.size() < 2)
            return of_columns(found);
        for (const Family& family : families_)
            if (wide && family.columns != other.columns && numbers_.try_read(family.columns[0]))
                return family;
        for (std::size_t column = 0; column < table().columns().size(); ++column)
            if (std::ranges::count(taken, column) + std::ranges::count(other.columns, column) == 0 &&
                !folded(column).empty() && !folded(column).ends_with("id") &&
                std::ranges::count(id_names, folded(column)) == 0 && numbers_.try_read(column))
                return of_columns({column});
        throw Error(fmt::format("{}: found no column of numbers for the {} axis; name one with ⟦{}⟧",
                                table().name(), letter, letter));
    }

    /// A column in which no value comes twice at one time: one with the name of an id, or else one of text,
    /// or else two.
    [[nodiscard]] Columns guess_id(const Columns& time, const Columns& taken) const {
        const std::size_t rows = table().rows();
        Columns candidates;
        for (int rank = 0; rank < 3; ++rank)
            for (std::size_t column = 0; column < table().columns().size(); ++column)
                if (std::ranges::count(taken, column) + std::ranges::count(candidates, column) == 0 &&
                    is_mostly_filled(column) && (rank == 0 || !has_fractions(column)) &&
                    (rank == 0   ? std::ranges::count(id_names, folded(column)) > 0
                     : rank == 1 ? numbers_.try_read(column) == nullptr
                                 : folded(column).ends_with("id") ||
                                       (!time.empty() &&
                                        (is_in_most_steps({column}, time) || numbers_blocks(column)))))
                    candidates.push_back(column);
        const auto is_key = [&](const Columns& id, std::size_t least_rows) {
            Columns both = time;
            both.insert(both.end(), id.begin(), id.end());
            return distinct(both) >= least_rows &&
                   (time.empty() || distinct(id) < rows || distinct(time) == 1);
        };
        // A few rows may be there twice, which is then reported as that.
        const auto single = std::ranges::find_if(candidates, [&](std::size_t column) {
            return is_key({column}, time.empty() ? rows : rows * 9 / 10 + 1);
        });
        if (single != candidates.end() && is_key({*single}, rows))
            return {*single};
        constexpr std::size_t most_tried = 5;
        for (std::size_t b = 1; b < std::min(candidates.size(), most_tried) && !time.empty(); ++b)
            for (std::size_t a = 0; a < b; ++a)
                if (Columns pair{candidates[a], candidates[b]};
                    is_key(pair, rows) && is_in_most_steps(pair, time))
                    return pair;
        return single == candidates.end() ? Columns{} : Columns{*single};
    }

    /// Whether a column with the name of an id has several rows for one value.
    [[nodiscard]] bool repeats_ids() const {
        const Columns id = first_of(id_names);
        return !id.empty() && is_mostly_filled(id[0]) && distinct(id) < table().rows();
    }

private:
    /// Whether the first column parts the rows into blocks, each with a value of its own, as numbered runs
    /// do.
    [[nodiscard]] bool numbers_blocks(std::size_t column) const {
        std::size_t blocks = 1;
        for (std::size_t row = 1; row < table().rows() && column == 0; ++row)
            blocks += table().cell(row, column) != table().cell(row - 1, column) ? 1U : 0U;
        return blocks > 1 && 2 * blocks <= table().rows() && blocks == distinct({column});
    }

    /// Whether an average value comes at over half of the times, as a measurement's does not.
    [[nodiscard]] bool is_in_most_steps(const Columns& id, const Columns& time) const {
        return distinct(id) * distinct(time) < 2 * table().rows();
    }

    [[nodiscard]] Family of_columns(Columns columns) const {
        std::string stem = columns.empty() ? "" : table().columns()[columns[0]];
        return {std::move(stem), std::move(columns), {}};
    }

    [[nodiscard]] const Family* family_called(const std::string& folded_stem) const {
        const auto found = std::ranges::find_if(
            families_, [&](const Family& f) { return folded_name(f.stem) == folded_stem; });
        return found == families_.end() ? nullptr : &*found;
    }

    const NumberReader& numbers_;
    std::vector<Family> families_;
};

} // namespace

ScatterColumns choose_scatter_columns(const Table& table, const NumberReader& numbers,
                                      const ReadOptions& options) {
    if (table.headless() && (options.x.empty() || options.y.empty()))
        throw Error(fmt::format("{}: has no header; name its {}, as in ⟦columns id,time,x,y⟧", table.name(),
                                counted(table.columns().size(), "column")));
    const ScatterGuesser guesser(table, numbers);
    ScatterColumns columns;
    Family x = guesser.chosen(options.x, "⟦x⟧");
    Family y = guesser.chosen(options.y, "⟦y⟧");
    columns.time = guesser.time(options.time);
    if (options.time.empty() && (columns.time == x.columns || columns.time == y.columns))
        columns.time.clear();
    if (options.time.empty() && columns.time.empty() && guesser.repeats_ids())
        columns.time = guesser.first_of(step_names);
    if (options.time.empty() && (columns.time == x.columns || columns.time == y.columns))
        columns.time.clear();
    if (!options.id.empty() && options.id != "none")
        columns.id = guesser.named(options.id, "⟦id⟧");

    Columns taken = columns.time;
    taken.insert(taken.end(), columns.id.begin(), columns.id.end());
    if (x.columns.empty())
        x = guesser.guess_axis("x", y, taken, !columns.time.empty());
    if (y.columns.empty())
        y = guesser.guess_axis("y", x, taken, !columns.time.empty());
    for (auto [one, many] :
         {std::pair(&x, &y), std::pair(&y, &x)}) { // One axis may stay while the other changes.
        if (one->columns.size() == 1 && !many->measures.empty())
            one->columns.resize(many->columns.size(), one->columns[0]);
    }
    const bool both_guessed =
        options.x.find(',') == std::string::npos && options.y.find(',') == std::string::npos;
    if (x.columns.size() != y.columns.size() || (both_guessed && x.columns.size() > 1 && x.steps != y.steps))
        throw Error(fmt::format("{}: x ({}) and y ({}) do not have the same time steps; list their columns, "
                                "as in ⟦x a0,a1⟧ ⟦y b0,b1⟧",
                                table.name(), guesser.describe(x.columns, ""),
                                guesser.describe(y.columns, "")));
    if (x.columns.size() > 1)
        columns.time.clear();
    taken.insert(taken.end(), x.columns.begin(), x.columns.end());
    taken.insert(taken.end(), y.columns.begin(), y.columns.end());
    if (options.id.empty())
        columns.id = guesser.guess_id(columns.time, taken);
    if (options.id.empty() && columns.id.empty() && !columns.time.empty() &&
        guesser.distinct(columns.time) < table.rows()) {
        // With nothing to follow from one time to the next, the time is one more thing known of each row.
        if (!options.time.empty() || guesser.repeats_ids())
            throw Error(table.name() + ": cannot tell which column names the points; name it with ⟦id⟧");
        if (options.note)
            options.note(fmt::format(
                "{}: no column names a point across {}, so each row is a point of its own; ⟦id⟧ names one",
                table.name(), guesser.describe(columns.time, "")));
        columns.time.clear();
    }

    if (options.note)
        options.note(fmt::format(
            "{}: id = {}, x = {}, y = {}, time = {}", table.name(),
            guesser.describe(columns.id, columns.time.empty() ? "the row number" : "none (one point)"),
            guesser.describe(x.columns, ""), guesser.describe(y.columns, ""),
            guesser.describe(columns.time, x.columns.size() > 1 ? "the columns"
                                                                : "none (one step; ⟦time⟧ names a column)")));
    columns.x = x.columns;
    columns.y = y.columns;
    columns.steps = x.columns.size() > 1 ? x.steps : Words{""};
    columns.x_title = x.stem;
    columns.y_title = y.stem;
    if (!x.measures.empty() || !y.measures.empty()) {
        columns.steps.clear();
        for (std::size_t k = 0; k < x.columns.size(); ++k) {
            const auto title = [k](const Family& axis) {
                return axis.measures.empty() ? axis.stem : axis.measures[k];
            };
            columns.views.push_back({title(x), title(y)});
            columns.steps.push_back(std::to_string(k + 1));
        }
    }
    return columns;
}

} // namespace convoy
