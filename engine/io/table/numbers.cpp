#include "io/table/numbers.hpp"

#include "core/parallel.hpp"
#include "core/text.hpp"
#include "platform/large_pages.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <set>

namespace convoy {
namespace {

std::optional<double> parse_plain(std::string_view text) {
    double value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    if (error != std::errc() || end != text.data() + text.size() || !std::isfinite(value))
        return std::nullopt;
    return value;
}

/// The commonest kind of cell, such as -12.5, or else NaN. With so few digits, one division rounds correctly.
double parse_short_decimal(std::string_view cell, char mark) {
    constexpr std::size_t most_digits = 15;
    const bool minus = cell.starts_with('-');
    cell.remove_prefix(minus ? 1 : 0);
    if (cell.empty() || cell.size() > most_digits || cell.front() == mark || cell.back() == mark)
        return std::nan("");
    std::int64_t digits = 0;
    std::int64_t divisor = 0; // Until the mark.
    for (const char character : cell) {
        if (character >= '0' && character <= '9') {
            digits = 10 * digits + (character - '0');
            divisor *= 10;
        } else if (character == mark && divisor == 0) {
            divisor = 1;
        } else {
            return std::nan("");
        }
    }
    return (minus ? -1.0 : 1.0) * static_cast<double>(digits) /
           static_cast<double>(std::max<std::int64_t>(divisor, 1));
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

bool reads_as_quantity(std::string_view cell, char mark) {
    return parse_quantity(cell, unit_of(cell), mark).has_value();
}

/// Eurostat marks estimates, breaks and the like with a letter or two after the value: 12.5 p.
std::string_view without_flags(std::string_view cell) {
    const std::size_t end = cell.find_last_not_of("bcdefnpruz");
    return end < cell.size() - 1 && end + 4 >= cell.size() && cell[end] == ' ' ? cell.substr(0, end) : cell;
}

/// A few whole numbers beside words, as chromosomes are 1 to 22, X and Y.
bool are_labels(std::span<const double> values) {
    constexpr std::size_t most_labels = 30;
    std::set<double> labels;
    std::size_t count = 0;
    for (const double value : values) {
        if (std::isnan(value))
            continue;
        labels.insert(value);
        ++count;
        if (value != std::round(value) || labels.size() > most_labels)
            return false;
    }
    return 2 * labels.size() <= count;
}

} // namespace

bool is_number(std::string_view cell) {
    return parse_number(cell, '.') || parse_number(cell, ',');
}

bool is_quantity(std::string_view cell) {
    return reads_as_quantity(without_flags(cell), '.') || reads_as_quantity(without_flags(cell), ',');
}

bool is_error_value(std::string_view cell) {
    constexpr std::array<std::string_view, 9> spellings{":",   "...",  "…",    "--",  "—",
                                                        "inf", "-inf", "n.a.", "n.d."};
    return (cell.starts_with('#') && (cell.ends_with('!') || cell.ends_with('?') || cell.ends_with('#'))) ||
           cell.starts_with("Err:") || std::ranges::count(spellings, lowered(without_flags(cell))) > 0;
}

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
            const bool with_point = reads_as_quantity(cell, '.');
            const bool with_comma = reads_as_quantity(cell, ',');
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
    columns_ = parallel_map(table.columns().size(), [&](std::size_t column) { return read_column(column); });
}

NumberReader::Column NumberReader::read_with(std::size_t column, char mark) const {
    constexpr std::size_t enough_to_tell = 50; // Odd cells, if they outnumber the others.
    Column found;
    std::optional<std::string_view> unit;
    std::size_t good = 0;
    std::size_t words = 0;
    for (Index row = 0; row < table_.rows(); ++row) {
        const std::string_view cell = table_.cell(row, column);
        std::optional<double> value = unit && unit->empty() ? parse_short_decimal(cell, mark) : std::nan("");
        if (!std::isnan(*value)) {
            ++good;
        } else if (!is_missing(cell)) {
            const std::string_view own_unit = unit ? *unit : unit_of(cell);
            value = parse_quantity(cell, own_unit, mark);
            value = value ? value : parse_quantity(without_flags(cell), own_unit, mark);
            unit = value ? own_unit : unit;
            good += value ? 1U : 0U;
        }
        if (!value) {
            found.odd_rows.push_back(row);
            words += is_error_value(cell) ? 0U : 1U;
            if (reads_as_quantity(cell, mark) || words > std::max(good, enough_to_tell))
                return found;
        }
        if (row == 1000)
            reserve_large(found.values, table_.rows());
        found.values.push_back(value.value_or(std::nan("")));
    }
    found.numeric = good > 0 && (words == 0 || (are_few(words, good) && !are_labels(found.values)));
    return found;
}

NumberReader::Column NumberReader::read_column(std::size_t column) const {
    Column found = read_with(column, mark_);
    if (std::ranges::any_of(found.odd_rows, [&](Index row) {
            return reads_as_quantity(table_.cell(row, column), other_mark(mark_));
        }))
        if (Column other = read_with(column, other_mark(mark_));
            other.numeric && (!found.numeric || other.odd_rows.size() < found.odd_rows.size()))
            return other;
    return found;
}

const std::vector<double>* NumberReader::try_read(std::size_t column) const {
    return columns_[column].numeric ? &columns_[column].values : nullptr;
}

const std::vector<double>& NumberReader::read(std::size_t column, const RowSet& used,
                                              const NoteSink& note) const {
    const Column& found = columns_[column];
    const auto cell = [&](std::size_t row) { return table_.cell(row, column); };
    if (found.values.size() < table_.rows() && reads_as_quantity(cell(found.values.size()), mark_))
        throw table_.error_at(found.values.size(), column, "is not in the unit of the cells above it");
    std::vector<Index> odd = found.odd_rows;
    std::erase_if(odd, [&](Index row) { return !used.holds(row); });
    std::vector<Index> words = odd;
    std::erase_if(words, [&](Index row) { return is_error_value(cell(row)); });
    std::size_t good = 0;
    for (std::size_t row = 0; row < found.values.size() && !words.empty(); ++row)
        good += used.holds(row) && !std::isnan(found.values[row]) ? 1U : 0U;
    if (found.values.size() < table_.rows() || !are_few(words.size(), good))
        throw table_.error_at((words.empty() ? found.odd_rows : words).front(), column, "is not a number");
    note_odd_cells(table_, column, odd, "is not a number", note);
    for (std::size_t row = 0; row < table_.rows() && !evident_; ++row)
        if (used.holds(row) && cell(row).find(',') != std::string_view::npos &&
            reads_as_quantity(cell(row), '.') && reads_as_quantity(cell(row), ','))
            throw table_.error_at(row, column,
                                  "could have a decimal comma or a thousands separator; pass "
                                  "⟦decimal comma⟧ or ⟦decimal point⟧");
    return found.values;
}

void NumberReader::note_other_columns(std::span<const std::size_t> noted, const NoteSink& note) const {
    constexpr std::size_t most_notes = 3;
    for (std::size_t column = 0, notes = 0; column < columns_.size() && notes < most_notes; ++column) {
        if (!columns_[column].numeric || columns_[column].odd_rows.empty() ||
            std::ranges::count(noted, column) > 0)
            continue;
        note_odd_cells(table_, column, columns_[column].odd_rows, "is not a number", note);
        ++notes;
    }
}

void note_odd_cells(const Table& table, std::size_t column, std::span<const Index> rows,
                    std::string_view cause, const NoteSink& note) {
    if (!rows.empty() && note)
        note(fmt::format("{}, so it counts as missing{}", table.error_at(rows[0], column, cause).what(),
                         rows.size() > 1 ? ", as do " + counted(rows.size() - 1, "other cell") : ""));
}

} // namespace convoy
