#pragma once

#include "io/table/table.hpp"

#include <optional>
#include <string_view>
#include <vector>

namespace convoy {

/// Empty, or one of the usual spellings of "no value": NA, NaN, null and their like.
bool is_missing(std::string_view cell);

/// A finite number with `mark` ('.' or ',') before its decimals. Groups of three digits may be set apart by
/// the other mark, a space or an apostrophe.
std::optional<double> parse_number(std::string_view text, char mark);

/// A number, with either decimal mark.
bool is_number(std::string_view cell);

/// A number that may have the sign of a percentage or a currency, or a statistics office's flag.
bool is_quantity(std::string_view cell);

/// What a spreadsheet or a statistics office writes where it has no number, such as #DIV/0! or a colon.
bool is_error_value(std::string_view cell);

/// Reads a table's columns as numbers, with the decimal mark that is given, or that the table as a whole
/// shows. The cells of a column may all have one sign of a percentage or a currency, which is left off.
/// A cell that is no number is odd. It counts as missing if it is an error value, or if at most a fifth of
/// its column is like it.
class NumberReader {
public:
    explicit NumberReader(const Table& table, DecimalMark mark = DecimalMark::from_data);

    /// NaN for missing cells. Null if the column is no column of numbers.
    [[nodiscard]] const std::vector<double>* try_read(std::size_t column) const;

    /// NaN for missing cells; odd ones are noted. Throws an Error if too many of the `used` rows are odd.
    [[nodiscard]] const std::vector<double>& read(std::size_t column, const RowSet& used = {},
                                                  const NoteSink& note = {}) const;
    /// Notes the odd cells of a few columns of numbers besides those that are `noted` already.
    void note_other_columns(std::span<const std::size_t> noted, const NoteSink& note) const;

private:
    struct Column {
        std::vector<double> values; ///< They stop short where the column turns out to be text.
        std::vector<Index> odd_rows;
        bool numeric = false;
    };

    [[nodiscard]] Column read_with(std::size_t column, char mark) const;
    [[nodiscard]] Column read_column(std::size_t column) const;

    const Table& table_;
    std::vector<Column> columns_;
    char mark_ = '.';
    bool evident_ = false; ///< The mark was given, or some cell shows it beyond doubt.
};

/// Whether `odd` cells are few enough beside `good` ones to count as missing.
constexpr bool are_few(std::size_t odd, std::size_t good) {
    return 4 * odd <= good;
}

/// Tells that the cells of `column` in `rows`, if there are any, count as missing, as the first `cause`.
void note_odd_cells(const Table& table, std::size_t column, std::span<const Index> rows,
                    std::string_view cause, const NoteSink& note);

} // namespace convoy
