#pragma once

#include "io/table/numbers.hpp"

namespace convoy {

/// One of ReadOptions::where.
struct Condition {
    std::string column;
    std::string comparison; ///< One of = != < <= > >=.
    std::string value;
};

/// Throws UsageError unless `text` has the form COLUMN OP VALUE. Either side may be in quotation marks.
Condition parse_condition(std::string_view text);

/// As a setting has them: with && between.
std::vector<std::string> split_conditions(std::string_view text);

/// Takes those of `conditions` out whose column `table` has, and returns them.
std::vector<std::string> take_conditions_on(const Table& table, std::vector<std::string>& conditions);

/// Thrown where a table has no row that passes.
struct NoRowPasses : Error {
    NoRowPasses(const std::string& message, std::size_t count) : Error(message), rows(count) {}

    std::size_t rows;
};

/// The rows that pass all of `options.where`. Numbers compare by size, dates by time and other text by its
/// letters. Beside dates, a year, a month or a day stands for all of it. A missing cell passes only !=, or =
/// with nothing after it. Notes how many pass; throws an Error if none does, or at a column that there is
/// not.
RowSet rows_passing(const Table& table, const NumberReader& numbers, const ReadOptions& options);

/// Takes the other rows out, and returns how many they were.
std::size_t keep_rows_passing(Table& table, const ReadOptions& options);

} // namespace convoy
