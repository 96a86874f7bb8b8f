#pragma once

#include "io/table/table.hpp"

#include <string>
#include <vector>

namespace convoy {

using Words = std::vector<std::string>;
using WordPairs = std::vector<std::pair<std::string, std::string>>;
using Columns = std::vector<std::size_t>;

/// Each first word followed by each second word.
Words product(const Words& firsts, const Words& seconds);

/// Finds a table's columns by their names, and looks at their values.
class ColumnFinder {
public:
    explicit ColumnFinder(const Table& table);

    [[nodiscard]] const Table& table() const { return table_; }
    /// As folded_name().
    [[nodiscard]] const std::string& folded(std::size_t column) const { return folded_[column]; }

    /// The column that the user names for `setting`, or several with commas between.
    [[nodiscard]] Columns named(const std::string& wanted, std::string_view setting) const;
    /// The column with the first of these folded names that any has, or none.
    [[nodiscard]] Columns first_of(const Words& names) const;
    /// The two columns that are called by one of `names`, before or after the words of the first of `pairs`
    /// that has both, such as start_lat and end_lat; or none.
    [[nodiscard]] Columns ends(const WordPairs& pairs, const Words& names) const;
    /// The column of times, or those of their parts: the ones `wanted`, none for "none", or a guess for "".
    [[nodiscard]] Columns time(const std::string& wanted) const;

    /// A column of dates, or of times of day, or both, whatever their names; or none.
    [[nodiscard]] Columns time_by_values() const;

    /// Its first value.
    [[nodiscard]] std::string_view example(std::size_t column) const;
    /// That is a date or a time of day, and no number.
    [[nodiscard]] bool holds_times(std::size_t column) const;
    [[nodiscard]] bool is_mostly_filled(std::size_t column) const;
    /// Most of its cells are numbers that are not whole, as those of an id are not.
    [[nodiscard]] bool has_fractions(std::size_t column) const;
    /// A row's cells as one id, with dashes between; empty if all are.
    [[nodiscard]] std::string joined(const Columns& columns, std::size_t row) const;

    /// How many different rows there are, going by these columns.
    [[nodiscard]] std::size_t distinct(const Columns& columns) const;
    /// Their names, for a note.
    [[nodiscard]] std::string describe(const Columns& columns, std::string_view if_none) const;

private:
    /// As first_of(), also with a zone or a unit in the name.
    [[nodiscard]] Columns time_called(const Words& names) const;
    /// The columns of these names, as far as there are any.
    [[nodiscard]] Columns run_of(const Words& names) const;

    const Table& table_;
    Words folded_;
};

} // namespace convoy
