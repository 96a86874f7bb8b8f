#include "io/table/table.hpp"

#include "core/limits.hpp"
#include "core/text.hpp"
#include "io/formats/foreign_formats.hpp"
#include "io/table/dialect.hpp"
#include "io/table/header.hpp"
#include "io/table/splitter.hpp"
#include "platform/large_pages.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace convoy {
namespace {

/// The lines outside quotes that hold more than blanks and delimiters, counted without keeping any.
std::size_t filled_lines(std::string_view text) {
    std::size_t count = 0;
    bool quoted = false;
    bool filled = false;
    for (const char c : text) {
        quoted = quoted != (c == '"');
        const bool fills = c > ',' && c != ';' && c != '|';
        count += fills && !filled ? 1U : 0U;
        filled = fills || (filled && (quoted || (c != '\n' && c != '\r')));
    }
    return count;
}

} // namespace

Table::Table(Source source, const NoteSink& note, const std::vector<std::string>& names)
    : source_(std::move(source)) {
    const Format format = detect_format(source_.text);
    if (format == Format::empty)
        throw Error(name() + ": the file is empty");
    if (is_xml(format))
        throw foreign_xml(source_);
    if (format == Format::fenced_json)
        throw Error(name() + ": line 1: JSON may have no comment or code fence around it; remove that");
    if (format == Format::delimited || format == Format::other_graph) // A title can start as those do.
        split(note, names);
    else
        take(read_json_records(source_, format));
}

Table::Table(std::string name, Records records, std::string row_noun) : source_{std::move(name), {}} {
    take(std::move(records));
    row_noun_ = std::move(row_noun);
}

void Table::take(Records records) {
    row_noun_ = "record";
    source_.text = std::move(records.text);
    columns_ = std::move(records.columns);
    lines_ = std::move(records.lines);
    for (std::size_t row = lines_.size(); row < records.rows; ++row)
        lines_.push_back(to_index(row + 1));
    if (records.rows * columns_.size() > 64 * records.fields.size() + limits::objects)
        throw Error(name() + ": its records share too few keys to form a table");
    cells_.resize(records.rows * columns_.size());
    for (const Records::Field& field : records.fields)
        cells_[field.row * columns_.size() + field.column] = {field.start, field.length};
}

void Table::name_columns(Header header, const NoteSink& note, const std::vector<std::string>& names) {
    if (!names.empty() && names.size() != header.width)
        throw Error(fmt::format("{}: has {}, but ⟦columns⟧ names {}", name(), counted(header.width, "column"),
                                names.size()));
    if (note && !header.names.empty() && !names.empty())
        note(fmt::format("{}: ⟦columns⟧ replaces the header on line {}", name(), header.line));
    else if (note && header.rows > 1)
        note(fmt::format("{}: the header is on lines {} to {}", name(), header.line, header.last_line));
    else if (note && header.line > 1)
        note(fmt::format("{}: the header is on line {}", name(), header.line));
    columns_ = names.empty() ? header.names : names;
    headless_ = columns_.empty();
    while (columns_.size() < header.width)
        columns_.push_back(fmt::format("column {}", columns_.size() + 1));
}

void Table::split(const NoteSink& note, const std::vector<std::string>& names) {
    const Dialect dialect = find_dialect(source_.text);
    if (dialect.header_line == 0)
        throw Error(name() + ": found no header of two or more columns, split by commas, semicolons, tabs, "
                             "pipes or spaces");
    delimiter_ = dialect.delimiter;

    const auto most_rows = static_cast<std::size_t>(std::ranges::count(source_.text, '\n'));
    if (most_rows > limits::points && filled_lines(source_.text) > limits::points + dialect.header_line)
        throw Error(fmt::format("{}: past the limit of {}", name(), counted(limits::points, "point")));
    Splitter splitter(source_.text, delimiter_);
    const auto next = [&](Record& record) {
        const bool found = splitter.next(record);
        if (splitter.unclosed())
            throw Error(
                fmt::format("{}: line {}: a quotation mark is never closed", name(), splitter.line()));
        return found;
    };

    constexpr std::size_t rows_to_judge = 50;
    std::vector<Record> first_records;
    std::vector<HeadRow> head;
    std::size_t above = 0; // Titles and comments.
    for (Record record; head.size() < above + rows_to_judge && next(record);) {
        above += splitter.line() < dialect.header_line ? 1U : 0U;
        HeadRow& row = head.emplace_back(HeadRow{splitter.line(), splitter.comment(), {}});
        for (const Cell cell : first_records.emplace_back(record))
            row.cells.push_back(text_of(cell));
    }
    Header header = find_header(head, above);
    // A first row of words over words looks like a header, unless the user says that there is none.
    if (!names.empty() && header.line == head[above].line && !header.over_values)
        header = {{}, header.width, 0, header.last_line - 1, 0};
    const std::vector<std::string_view> header_cells = header.names.empty() || header.line < head[above].line
                                                           ? std::vector<std::string_view>()
                                                           : head[above].cells;
    name_columns(header, note, names);
    reserve_large(cells_, std::min(most_rows * columns_.size(), source_.text.size() / 2));
    reserve_large(lines_, std::min(most_rows, limits::points));

    std::size_t headers = 0;
    const auto add_row = [&](Record& record, Index line, bool comment) {
        if (line <= header.last_line || (comment && (headless_ || record.size() < columns_.size())))
            return;
        if (std::ranges::equal(record, header_cells, {}, [this](Cell cell) { return text_of(cell); }) &&
            std::ranges::any_of(header_cells, [](std::string_view cell) { return cell.size() > 1; })) {
            ++headers;
            return;
        }
        while (record.size() > columns_.size() && record.back().length == 0)
            record.pop_back();
        if (record.size() > columns_.size())
            throw Error(fmt::format("{}: line {} has {} cells, but the {} has {}; put quotation marks "
                                    "around text that holds the delimiter",
                                    name(), line, record.size(), headless_ ? "first row" : "header",
                                    columns_.size()));
        if (rows() == limits::points)
            throw Error(fmt::format("{}: past the limit of {}", name(), counted(limits::points, "point")));
        if (cells_.size() > 64 * source_.text.size() + limits::objects)
            throw Error(fmt::format("{}: line {}: the rows have far fewer cells than the header's {}", name(),
                                    line, columns_.size()));
        record.resize(columns_.size());
        cells_.insert(cells_.end(), record.begin(), record.end());
        lines_.push_back(line);
    };
    for (std::size_t i = 0; i < head.size(); ++i)
        add_row(first_records[i], head[i].line, head[i].comment);
    for (Record record; next(record);)
        add_row(record, splitter.line(), splitter.comment());
    if (rows() == 0)
        throw Error(name() + ": there are no rows under the header");
    if (headers > 0 && note)
        note(fmt::format("{}: passed over {} of the header", name(), counted(headers, "repeat")));
}

void Table::keep_rows(const RowSet& kept) {
    const std::size_t width = columns_.size();
    std::size_t count = 0;
    for (std::size_t row = 0; row < rows(); ++row) {
        for (std::size_t column = 0; column < width && kept.holds(row); ++column)
            cells_[count * width + column] = cells_[row * width + column];
        lines_[count] = lines_[row];
        count += kept.holds(row) ? 1U : 0U;
    }
    cells_.resize(count * width);
    lines_.resize(count);
}

std::string Table::place(std::size_t row) const {
    return fmt::format("{}: {} {}", name(), row_noun_, lines_[row]);
}

Error Table::error_at(std::size_t row, std::size_t column, std::string_view cause) const {
    return Error{fmt::format("{}, column {}: {} {}", place(row), in_quotes(columns_[column]),
                             in_quotes(cell(row, column)), cause)};
}

} // namespace convoy
