#include "io/readers/points/indicators.hpp"

#include "core/text.hpp"
#include "data/checks.hpp"
#include "io/table/column_finder.hpp"
#include "io/table/columns.hpp"
#include "io/table/row_filter.hpp"
#include "io/text/times.hpp"

#include <fmt/format.h>

#include <filesystem>
#include <map>
#include <set>

namespace convoy {
namespace {

/// The time that a column is named for, as in 2005, X2005, "2005 [YR2005]" or 2005-Q1; empty if none.
std::string step_in(std::string_view name, std::string_view prefix) {
    if (!name.starts_with(prefix))
        return "";
    name = trimmed(name.substr(prefix.size(), name.find('[') - prefix.size()));
    const double year = name.size() == 4 ? parse_number(name, '.').value_or(0) : 0;
    return (year >= 1500 && year <= 2200) || (name.size() > 4 && !is_number(name) && is_time(name))
               ? std::string(name)
               : "";
}

/// Whether an axis is to show one of the table's own columns; those called x and y are taken unasked.
bool names_a_column(const ColumnFinder& finder, const ReadOptions& options) {
    for (const std::string& axis : {options.x, options.y})
        for (const std::string& name : split_list(axis))
            if (!finder.first_of({folded_name(axis), folded_name(name)}).empty())
                return true;
    return !finder.first_of({"x"}).empty() && !finder.first_of({"y"}).empty();
}

/// What the columns of one table stand for.
class Layout {
public:
    Layout(const Table& table, const ReadOptions& options) : finder(table), numbers(table, options.decimal) {
        find_step_columns();
        if (steps.empty())
            time = finder.time(options.time);
        Columns texts;
        for (std::size_t column = 0; column < table.columns().size(); ++column) {
            const std::string& name = finder.folded(column);
            if (steps.contains(column) || std::ranges::count(time, column) > 0 || name.empty() ||
                is_missing(finder.example(column)))
                continue;
            const bool code = name.find("code") != std::string::npos || name.ends_with("id");
            (numbers.try_read(column) && !code ? measures : texts).push_back(column);
        }
        find_indicator(texts, options);
        std::erase_if(texts, [&](std::size_t column) {
            return names_indicators(column) || Columns{column} == indicator;
        });
        if (!options.id.empty() && options.id != "none")
            id = finder.named(options.id, "⟦id⟧");
        else if (!texts.empty())
            id = {best_id(texts)};
        others = std::move(texts);
    }

    /// Whether a scatter plot needs it reshaped, even with no other file beside it.
    [[nodiscard]] bool needs_reshaping() const {
        return !id.empty() && (steps.empty() ? !indicator.empty() : measures.size() < 2);
    }

    ColumnFinder finder;
    NumberReader numbers;
    std::map<std::size_t, std::string> steps; ///< The columns that are named for times.
    Columns time;
    Columns measures;  ///< Other columns of numbers.
    Columns indicator; ///< Its cells say what a row's numbers measure.
    Columns id;
    Columns others; ///< Text and codes that may describe the objects.

private:
    void find_step_columns() {
        for (const std::string_view prefix : {"", "X", "YR", "Y", "yr"}) {
            for (std::size_t column = 0; column < finder.table().columns().size(); ++column)
                if (std::string step = step_in(finder.table().columns()[column], prefix); !step.empty())
                    steps[column] = std::move(step);
            if (steps.size() >= 2 && finder.first_of({"x" + steps.begin()->second}).size() +
                                             finder.first_of({"y" + steps.begin()->second}).size() <
                                         2)
                return;
            steps.clear();
        }
    }

    [[nodiscard]] bool names_indicators(std::size_t column) const {
        const Words nouns{"indicator", "series",    "variable",          "measure",
                          "metric",    "parameter", "subjectdescriptor", "indic"};
        return std::ranges::count(product(nouns, {"", "name", "code", "id", "label"}),
                                  finder.folded(column)) > 0;
    }

    [[nodiscard]] bool holds(std::size_t column, const std::string& value) const {
        for (std::size_t row = 0; row < finder.table().rows() && !value.empty(); ++row)
            if (finder.table().cell(row, column) == value)
                return true;
        return false;
    }

    /// The column that has what the user asks for on an axis, or is named for indicators. Otherwise, where
    /// one column of numbers has several for an object at a time, the text with the fewest values that tells
    /// them apart.
    void find_indicator(const Columns& texts, const ReadOptions& options) {
        const Columns value = finder.first_of({"value", "obsvalue", "val", "amount"});
        if (steps.empty() && measures.size() != 1 && value.empty())
            return;
        auto found =
            std::ranges::find_if(texts, [&](std::size_t column) { return holds(column, options.x); });
        found = found != texts.end() ? found : std::ranges::find_if(texts, [&](std::size_t column) {
            return names_indicators(column);
        });
        if (found != texts.end())
            indicator = {*found};
        std::size_t fewest = SIZE_MAX;
        for (const std::size_t column :
             found == texts.end() && texts.size() > 1 && (!steps.empty() || measures.size() == 1)
                 ? texts
                 : Columns()) {
            Columns rest = time;
            std::ranges::copy_if(texts, std::back_inserter(rest), [&](std::size_t other) {
                return finder.distinct({column, other}) >
                       std::max(finder.distinct({column}), finder.distinct({other}));
            });
            if (const std::size_t count = finder.distinct({column});
                count < fewest && rest.size() > time.size() &&
                finder.distinct(rest) < finder.table().rows()) {
                indicator = {column};
                fewest = count;
            }
        }
        if (!indicator.empty() && steps.empty() && measures.size() > 1)
            measures = value;
    }

    /// The first that tells the most rows apart; a name goes before a number.
    [[nodiscard]] std::size_t best_id(const Columns& texts) const {
        return *std::ranges::max_element(texts, {}, [&](std::size_t column) {
            Columns key = time;
            key.insert(key.end(), indicator.begin(), indicator.end());
            key.push_back(column);
            // A footnote in the first column is no further object.
            return std::pair(std::lround(20.0 * static_cast<double>(finder.distinct(key)) /
                                         static_cast<double>(finder.table().rows())),
                             numbers.try_read(column) == nullptr);
        });
    }
};

/// Collects values under their object, time and indicator.
class Pivot {
public:
    explicit Pivot(const Layout& first)
        : id_name_(title_of(first.finder, first.id, "id")),
          time_name_(title_of(first.finder, first.time, "time")) {}

    void add(const Layout& layout, const NoteSink& note) {
        const Table& table = layout.finder.table();
        Columns describing = layout.others;
        std::erase_if(describing, [&](std::size_t column) {
            Columns both = layout.id;
            both.push_back(column);
            return table.columns()[column] == id_name_ ||
                   layout.finder.distinct(both) > layout.finder.distinct(layout.id);
        });
        std::map<std::size_t, std::string> value_columns = layout.steps;
        for (const std::size_t column : layout.steps.empty() ? layout.measures : Columns())
            value_columns[column] = "";
        for (const auto& [column, step] : value_columns) {
            // One note of odd cells is enough for all the years.
            const std::vector<double>& values = layout.numbers.read(column, {}, [&](const std::string& text) {
                if (note && !std::exchange(noted_odd_cells_, true))
                    note(text);
            });
            const bool named_by_file = !step.empty() || layout.finder.folded(column) == "value";
            const std::string own_name =
                named_by_file ? std::filesystem::path(table.name()).stem().string() : table.columns()[column];
            for (std::size_t row = 0; row < table.rows(); ++row)
                if (!layout.indicator.empty() && !table.cell(row, layout.indicator[0]).empty())
                    indicators_.number(table.cell(row, layout.indicator[0]));
            for (std::size_t row = 0; row < table.rows(); ++row)
                if (!std::isnan(values[row]))
                    set(layout, row, step.empty() ? layout.finder.joined(layout.time, row) : step,
                        layout.indicator.empty() ? own_name
                                                 : std::string(table.cell(row, layout.indicator[0])),
                        values[row], describing);
        }
    }

    Table finish(const std::string& source, ReadOptions& options) && {
        Words names = indicators_.names();
        std::erase_if(
            names, [&](const std::string& name) { return std::ranges::count(records_.columns, name) == 0; });
        if (names.size() < 2)
            throw Error(fmt::format(
                "{}: holds {}, but a scatter plot needs two indicators; pass a file for each. To plot one "
                "column against another, name them with ⟦x⟧ and ⟦y⟧",
                source, names.empty() ? "no numbers" : "only " + in_quotes(names[0])));
        if (options.note)
            options.note(fmt::format("{}: has {}, of which ⟦x⟧ and ⟦y⟧ choose", source,
                                     counted(names.size(), "indicator")));
        options.id = join_list({id_name_});
        options.time = timed_ ? join_list({time_name_}) : "none";
        options.decimal = DecimalMark::point;
        if (options.x.empty())
            options.x = folded_name(names[0]) == folded_name(options.y) ? names[1] : names[0];
        if (options.y.empty())
            options.y = folded_name(names[1]) == folded_name(options.x) ? names[0] : names[1];
        return {source, std::move(records_), "joined row"};
    }

private:
    static std::string title_of(const ColumnFinder& finder, const Columns& columns,
                                const std::string& otherwise) {
        return columns.size() == 1 ? finder.table().columns()[columns[0]] : otherwise;
    }

    void set(const Layout& layout, std::size_t row, const std::string& step, const std::string& indicator,
             double value, const Columns& describing) {
        const Table& table = layout.finder.table();
        const std::string id = layout.finder.joined(layout.id, row);
        if (id.empty() || indicator.empty())
            return;
        const auto [entry, is_new] =
            rows_.try_emplace({objects_.number(id), steps_.number(step)}, to_index(records_.rows));
        if (is_new) {
            check_limits(table.name(), objects_.names().size(), ++records_.rows);
            records_.set(id_name_, id);
            records_.set(time_name_, step);
            timed_ = timed_ || !step.empty();
            for (const std::size_t column : describing)
                records_.set(table.columns()[column], table.cell(row, column));
        }
        if (!filled_.insert({entry->second, indicators_.number(indicator)}).second)
            throw table.error_at(row, layout.id[0],
                                 fmt::format("has a second value of {} at {}; keep one with ⟦where⟧, or name "
                                             "more columns with ⟦id⟧",
                                             in_quotes(indicator), in_quotes(step)));
        records_.set(entry->second, indicator, fmt::format("{}", value));
    }

    std::string id_name_;
    std::string time_name_;
    Records records_;
    Numbering objects_;
    Numbering steps_;
    Numbering indicators_;
    std::map<std::pair<Index, Index>, Index> rows_; ///< By object and step.
    std::set<std::pair<Index, Index>> filled_;      ///< Rows and indicators.
    bool timed_ = false;
    bool noted_odd_cells_ = false;
};

} // namespace

Table with_a_column_per_indicator(std::vector<Table> tables, ReadOptions& options, std::size_t& filtered) {
    const Words conditions = options.where;
    for (Table& table : tables) {
        ReadOptions own = options;
        Words all = conditions;
        own.where = take_conditions_on(table, all);
        take_conditions_on(table, options.where);
        filtered += keep_rows_passing(table, own);
    }
    std::optional<Pivot> pivot;
    for (const Table& table : tables) {
        if (tables.size() == 1 && names_a_column(ColumnFinder(table), options))
            return std::move(tables[0]);
        if (table.headless() && tables.size() > 1)
            throw Error(table.name() + ": has no header, by which it could be joined to the other files");
        const Layout layout(table, options);
        if (tables.size() == 1 && !layout.needs_reshaping())
            return std::move(tables[0]);
        if (layout.id.empty())
            throw Error(table.name() + ": cannot tell which column names the points, by which the files are "
                                       "joined; name it with ⟦id⟧");
        if (!pivot)
            pivot.emplace(layout);
        pivot->add(layout, options.note);
    }
    return std::move(*pivot).finish(tables.size() == 1 ? tables[0].name() : counted(tables.size(), "file"),
                                    options);
}

} // namespace convoy
