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

/// Reads a table's columns as numbers, with the decimal mark that is given, or that the table as a whole
/// shows. The cells of a column may all have one sign of a percentage or a currency, which is left off.
class NumberReader {
public:
    explicit NumberReader(const Table& table, DecimalMark mark = DecimalMark::from_data);

    /// NaN for missing cells. Null if the column holds anything but numbers, or none.
    [[nodiscard]] const std::vector<double>* try_read(std::size_t column) const;

    /// NaN for missing cells. Throws an Error at the first cell that is not a number.
    [[nodiscard]] const std::vector<double>& read(std::size_t column) const;

private:
    [[nodiscard]] std::vector<double> read_until_fault(std::size_t column) const;

    const Table& table_;
    std::vector<std::vector<double>> columns_; ///< Each as far as its first cell that is not a number.
    char mark_ = '.';
    bool evident_ = false; ///< The mark was given, or some cell shows it beyond doubt.
};

} // namespace convoy
