#include "io/table/header.hpp"

#include "core/text.hpp"
#include "io/table/numbers.hpp"
#include "io/text/times.hpp"

#include <algorithm>
#include <set>

namespace convoy {
namespace {

using Cells = std::vector<std::string_view>;
using HeadRows = std::vector<Cells>;

enum class CellKind : std::uint8_t { missing, word, number, time };

CellKind kind_of(const Cells& cells, std::size_t column) {
    if (column >= cells.size() || is_missing(cells[column]) || is_error_value(cells[column]))
        return CellKind::missing;
    return is_quantity(cells[column]) ? CellKind::number
           : is_time(cells[column])   ? CellKind::time
                                      : CellKind::word;
}

bool is_value(CellKind kind) {
    return kind == CellKind::number || kind == CellKind::time;
}

/// For each column, the kind of its last cell that is not missing.
std::vector<CellKind> column_kinds(const HeadRows& rows, std::size_t width) {
    std::vector<CellKind> kinds(width, CellKind::missing);
    for (std::size_t column = 0; column < width; ++column)
        for (std::size_t row = std::min<std::size_t>(rows.size(), 20) - 1;
             row > 0 && kinds[column] == CellKind::missing; --row)
            kinds[column] = kind_of(rows[row], column);
    return kinds;
}

enum class NumberNames : std::uint8_t { none, years, count };

/// How the numbers among `cells` could name columns: as years in order, or as a count such as 1, 2, 3.
NumberNames number_names(const Cells& cells) {
    std::vector<double> numbers;
    for (const std::string_view cell : cells)
        if (const std::optional<double> number = parse_number(cell, '.'))
            numbers.push_back(cell.find_first_not_of("0123456789") == std::string_view::npos ? *number : -1);
    bool even = numbers.size() >= 3;
    const bool years = !numbers.empty() && std::ranges::min(numbers) >= 1500 &&
                       std::ranges::max(numbers) <= 2200 &&
                       (std::ranges::adjacent_find(numbers, std::greater_equal()) == numbers.end() ||
                        std::ranges::adjacent_find(numbers, std::less_equal()) == numbers.end());
    for (std::size_t i = 0; i < numbers.size(); ++i)
        even = even && numbers[i] > (i > 0 ? numbers[i - 1] : -1) &&
               (i < 2 || numbers[i] - numbers[i - 1] == numbers[1] - numbers[0]);
    if (numbers.size() == cells.size() && numbers.size() <= 3)
        return NumberNames::none;
    return years ? NumberNames::years : even ? NumberNames::count : NumberNames::none;
}

/// Whether the first row has a value wherever the rows below have one, and is no row of names for all that.
bool first_is_data(const HeadRows& rows, std::span<const CellKind> kinds) {
    std::size_t values = 0;
    for (std::size_t column = 0; column < kinds.size(); ++column) {
        const CellKind own = kind_of(rows[0], column);
        if (own != kinds[column] && own != CellKind::missing && kinds[column] != CellKind::missing)
            return false;
        values += is_value(own) ? 1U : 0U;
    }
    const NumberNames names = number_names(rows[0]);
    const auto is_like_first = [names](const Cells& row) { return number_names(row) == names; };
    return values > 0 && !rows[0][0].empty() &&
           (names == NumberNames::none || (rows.size() > 2 && std::ranges::all_of(rows, is_like_first)));
}

/// Whether a cell's text comes again in its column, in a later row that holds a value.
bool recurs_in_data(const HeadRows& rows, std::size_t row, std::size_t column) {
    return std::ranges::any_of(std::span(rows).subspan(row + 1), [&](const Cells& below) {
        return column < below.size() && below[column] == rows[row][column] &&
               std::ranges::any_of(below,
                                   [](std::string_view cell) { return is_quantity(cell) || is_time(cell); });
    });
}

/// Whether a row under the first has words, and nothing else, where the rows below have values. One such word
/// in a full row is likelier an odd cell, and a row whose text comes again below is data.
bool continues_header(const HeadRows& rows, std::size_t row, std::span<const CellKind> kinds) {
    std::size_t words = 0;
    bool sparse = false;
    for (std::size_t column = 0; column < kinds.size(); ++column) {
        const CellKind own = kind_of(rows[row], column);
        if (is_value(own) || (own == CellKind::word && recurs_in_data(rows, row, column)))
            return false;
        words += is_value(kinds[column]) && own == CellKind::word ? 1U : 0U;
        sparse = sparse || own == CellKind::missing || kind_of(rows[0], column) == CellKind::missing;
    }
    return words > (sparse ? 0U : 1U);
}

/// The names in a comment such as "# columns: frame id x y", whatever lies between them.
Cells names_in_comment(const Cells& comment, std::size_t width) {
    for (const std::string_view separators : {"", ",", " \t,"}) {
        Cells names;
        for (std::string_view rest : comment) {
            if (names.empty())
                rest.remove_prefix(std::min(rest.find_first_not_of("#% "), rest.size()));
            if (const std::size_t colon = rest.find(':'); names.empty() && colon != std::string_view::npos)
                rest.remove_prefix(colon + 1);
            for (std::size_t end = 0; !rest.empty(); rest.remove_prefix(std::min(end + 1, rest.size()))) {
                end = std::min(rest.find_first_of(separators), rest.size());
                if (!trimmed(rest.substr(0, end)).empty())
                    names.push_back(trimmed(rest.substr(0, end)));
            }
        }
        const auto is_no_name = [](std::string_view name) {
            return is_number(name) || name.starts_with('(') || name.starts_with('[') || name.starts_with('-');
        };
        if (names.size() == width && std::ranges::none_of(names, is_no_name))
            return names;
    }
    return {};
}

/// The first of several header rows that tells all columns apart. If none does, those that vary are joined,
/// and a name goes on over the empty cells after it, as a merged cell's does.
std::vector<std::string> names_of_rows(HeadRows rows, std::size_t width) {
    std::vector<std::size_t> named; // But the first, which often names the header's rows.
    for (Cells& row : rows)
        row.resize(width);
    for (std::size_t column = 1; column < width; ++column)
        if (std::ranges::any_of(rows, [column](const Cells& row) { return !row[column].empty(); }))
            named.push_back(column);
    std::vector<std::string> joined(width);
    for (const Cells& row : rows) {
        std::set<std::string_view> different;
        for (const std::size_t column : named)
            different.insert(row[column]);
        if (rows.size() == 1 || (different.size() == named.size() && !different.contains("")))
            return {row.begin(), row.end()};
        different.erase("");
        std::string_view name;
        for (const std::size_t column : different.size() > 1 ? named : std::vector<std::size_t>()) {
            name = row[column].empty() && &row != &rows.back() ? name : row[column];
            joined[column].append(joined[column].empty() || name.empty() ? "" : " ").append(name);
        }
        joined[0] = row[0].empty() ? joined[0] : std::string(row[0]);
    }
    return joined;
}

bool lacks_name_for_row_names(const HeadRows& rows) {
    std::set<std::string_view> row_names;
    bool filled = false;
    for (const Cells& row : std::span(rows).subspan(1)) {
        if (row.size() != rows[0].size() + 1 || !row_names.insert(row[0]).second)
            return false;
        filled = filled || !row.back().empty();
    }
    return filled;
}

} // namespace

Header find_header(std::span<const HeadRow> rows, std::size_t first) {
    constexpr std::size_t most_header_rows = 5;
    HeadRows table;
    std::vector<Index> lines;
    for (std::size_t i = first; i < rows.size(); ++i) {
        if (i == first || !rows[i].comment) {
            table.push_back(rows[i].cells);
            lines.push_back(rows[i].line);
        }
    }
    if (lacks_name_for_row_names(table))
        table[0].insert(table[0].begin(), "");
    Header header{{}, table[0].size(), lines[0], lines[0], 1};
    const std::vector<CellKind> kinds = column_kinds(table, header.width);

    if (!rows[first].comment && first_is_data(table, kinds)) {
        header = {{}, header.width, 0, lines[0] - 1, 0};
        while (header.width > 2 && std::ranges::all_of(table, [&](const Cells& row) {
                   return row.size() < header.width || row[header.width - 1].empty();
               }))
            --header.width;
        for (const HeadRow& row : rows.first(first))
            if (const Cells names = row.comment ? names_in_comment(row.cells, header.width) : Cells();
                !names.empty())
                header = {{names.begin(), names.end()}, header.width, row.line, header.last_line, 1};
        return header;
    }
    header.over_values = std::ranges::any_of(kinds, is_value) && number_names(table[0]) == NumberNames::none;
    while (header.rows < std::min(most_header_rows, table.size() - 1) && table[header.rows] != table[0] &&
           continues_header(table, header.rows, kinds))
        header.last_line = lines[header.rows++];
    table.resize(header.rows);
    header.names = names_of_rows(std::move(table), header.width);
    return header;
}

} // namespace convoy
