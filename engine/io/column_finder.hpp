#pragma once

#include <convoy/io/table.hpp>

#include <string>
#include <vector>

namespace convoy {

using Words = std::vector<std::string>;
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

    /// The column that the user names for `flag`, or several with commas between.
    [[nodiscard]] Columns named(const std::string& wanted, std::string_view flag) const;
    /// The column with the first of these folded names that any has, or none.
    [[nodiscard]] Columns first_of(const Words& names) const;
    /// The column of times, or those of their parts: the ones `wanted`, none for "none", or a guess for "".
    [[nodiscard]] Columns time(const std::string& wanted) const;

    /// How many different rows there are, going by these columns.
    [[nodiscard]] std::size_t distinct(const Columns& columns) const;
    /// Their names, for a note.
    [[nodiscard]] std::string describe(const Columns& columns, std::string_view if_none) const;

private:
    const Table& table_;
    Words folded_;
};

} // namespace convoy
