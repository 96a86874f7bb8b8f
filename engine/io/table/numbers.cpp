#include "io/table/numbers.hpp"

#include "core/parallel.hpp"
#include "core/text.hpp"
#include "platform/large_pages.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

namespace convoy {
namespace {

std::optional<double> parse_plain(std::string_view text) {
    double value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    if (error != std::errc() || end != text.data() + text.size() || !std::isfinite(value))
        return std::nullopt;
    return value;
}

bool take(std::string_view& text, std::string_view prefix) {
    const bool found = text.starts_with(prefix);
    if (found)
        text.remove_prefix(prefix.size());
    return found;
}

std::size_t leading_digits(std::string_view text) {
    return std::min(text.find_first_not_of("0123456789"), text.size());
}

char other_mark(char mark) {
    return mark == '.' ? ',' : '.';
}

bool take_group_separator(std::string_view& text, char mark) {
    const char other = other_mark(mark);
    const std::array<std::string_view, 6> separators{{{&other, 1}, " ", "'", "’", "\u00A0", "\u202F"}};
    return std::ranges::any_of(separators, [&](std::string_view separator) { return take(text, separator); });
}

/// The sign of a percentage or a currency in `cell`, if it has one.
std::string_view unit_of(std::string_view cell) {
    for (const std::string_view unit : {"%", "$", "€", "£", "¥"})
        if (cell.find(unit) != std::string_view::npos)
            return unit;
    return {};
}

/// A number that has `unit` before or after it, as spreadsheets show -$5 and 12,5 %.
std::optional<double> parse_quantity(std::string_view cell, std::string_view unit, char mark) {
    if (unit.empty())
        return parse_number(cell, mark);
    const std::string sign = take(cell, "-") || take(cell, "−") ? "-" : "";
    if (cell.ends_with(unit))
        cell.remove_suffix(unit.size());
    else if (!take(cell, unit))
        return std::nullopt;
    return parse_number(sign + std::string(trimmed(cell)), mark);
}

bool reads_with(std::string_view cell, char mark) {
    return parse_quantity(cell, unit_of(cell), mark).has_value();
}

} // namespace

bool is_missing(std::string_view cell) {
    constexpr std::array<std::string_view, 14> spellings{"na",  "n/a", "#n/a", "nan", "null", "none", "<na>",
                                                         "nat", "-",   "–",    "\\n", "?",    ".",    ".."};
    if (cell.empty())
        return true;
    return cell.size() <= 4 && (cell.back() < '0' || cell.back() > '9') &&
           std::ranges::find(spellings, lowered(cell)) != spellings.end();
}

std::optional<double> parse_number(std::string_view text, char mark) {
    if (mark == '.')
        if (const std::optional<double> value = parse_plain(text))
            return value;
    std::string plain = take(text, "-") || take(text, "−") ? "-" : "";
    if (plain.empty())
        take(text, "+");
    std::size_t digits = leading_digits(text);
    const bool may_group = digits >= 1 && digits <= 3 && text.front() != '0';
    while (true) {
        plain += text.substr(0, digits);
        text.remove_prefix(digits);
        if (!may_group || !take_group_separator(text, mark))
            break;
        digits = leading_digits(text);
        if (digits != 3)
            return std::nullopt;
    }
    if (text.find(other_mark(mark)) != std::string_view::npos || text.starts_with('-'))
        return std::nullopt;
    plain += text;
    std::ranges::replace(plain, mark, '.');
    return parse_plain(plain);
}

NumberReader::NumberReader(const Table& table, DecimalMark mark) : table_(table) {
    constexpr std::size_t sampled_rows = 1000;
    std::size_t points = 0;
    std::size_t commas = 0;
    bool any_comma = false;
    for (std::size_t row = 0; row < table.rows(); row += table.rows() / sampled_rows + 1) {
        for (std::size_t column = 0; column < table.columns().size(); ++column) {
            const std::string_view cell = table.cell(row, column);
            const bool with_point = reads_with(cell, '.');
            const bool with_comma = reads_with(cell, ',');
            points += with_point && !with_comma ? 1 : 0;
            commas += with_comma && !with_point ? 1 : 0;
            any_comma = any_comma || (with_comma && cell.find(',') != std::string_view::npos);
        }
    }
    // Spreadsheets choose semicolons exactly where the comma is taken for decimals.
    const bool european = points == 0 && any_comma && table.delimiter() == ';';
    const bool given = mark != DecimalMark::from_data;
    mark_ = (given ? mark == DecimalMark::comma : commas > points || european) ? ',' : '.';
    evident_ = given || points + commas > 0 || european;
    columns_ =
        parallel_map(table.columns().size(), [&](std::size_t column) { return read_until_fault(column); });
}

std::vector<double> NumberReader::read_until_fault(std::size_t column) const {
    std::size_t first = 0;
    while (first < table_.rows() && is_missing(table_.cell(first, column)))
        ++first;
    const std::string_view unit = first < table_.rows() ? unit_of(table_.cell(first, column)) : "";
    const auto read_with = [&](char mark) {
        std::vector<double> values;
        for (std::size_t row = 0; row < table_.rows(); ++row) {
            const std::string_view cell = table_.cell(row, column);
            const std::optional<double> value =
                is_missing(cell) ? std::nan("") : parse_quantity(cell, unit, mark);
            if (!value)
                break;
            if (row == 100)
                reserve_large(values, table_.rows());
            values.push_back(*value);
        }
        return values;
    };
    std::vector<double> values = read_with(mark_);
    if (values.size() < table_.rows())
        if (std::vector<double> other = read_with(other_mark(mark_)); other.size() == table_.rows())
            return other;
    return values;
}

const std::vector<double>* NumberReader::try_read(std::size_t column) const {
    const std::vector<double>& values = columns_[column];
    return values.size() == table_.rows() &&
                   !std::ranges::all_of(values, [](double value) { return std::isnan(value); })
               ? &values
               : nullptr;
}

const std::vector<double>& NumberReader::read(std::size_t column) const {
    const std::vector<double>& values = columns_[column];
    if (values.size() < table_.rows())
        throw table_.error_at(values.size(), column,
                              reads_with(table_.cell(values.size(), column), mark_)
                                  ? "is not in the unit of the cells above it"
                                  : "is not a number");
    for (std::size_t row = 0; row < table_.rows() && !evident_; ++row) {
        const std::string_view cell = table_.cell(row, column);
        if (cell.find(',') != std::string_view::npos && reads_with(cell, '.') && reads_with(cell, ','))
            throw table_.error_at(row, column,
                                  "could have a decimal comma or a thousands separator; pass "
                                  "⟦decimal comma⟧ or ⟦decimal point⟧");
    }
    return values;
}

} // namespace convoy
