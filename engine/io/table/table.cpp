#include "io/table/table.hpp"

#include "core/limits.hpp"
#include "core/text.hpp"
#include "io/formats/foreign_formats.hpp"
#include "io/table/dialect.hpp"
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

/// A bare list of edges has a line of numbers in a header's place.
bool is_header(const std::vector<std::string>& cells) {
    return std::ranges::any_of(cells, [](const std::string& cell) {
        return cell.size() > 1 && cell.find_first_not_of("+-.,0123456789") != std::string::npos;
    });
}

} // namespace

Table::Table(Source source, const NoteSink& note) : source_(std::move(source)) {
    const Format format = detect_format(source_.text);
    if (format == Format::empty)
        throw Error(name() + ": the file is empty");
    if (is_xml(format))
        throw foreign_xml(source_);
    if (format == Format::fenced_json)
        throw Error(name() + ": line 1: JSON may have no comment or code fence around it; remove that");
    if (format == Format::delimited || format == Format::other_graph) // A title can start as those do.
        split(note);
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
    lines_.resize(records.rows);
    std::iota(lines_.begin(), lines_.end(), 1);
    if (records.rows * columns_.size() > 64 * records.fields.size() + limits::objects)
        throw Error(name() + ": its records share too few keys to form a table");
    cells_.resize(records.rows * columns_.size());
    for (const Records::Field& field : records.fields)
        cells_[field.row * columns_.size() + field.column] = {field.start, field.length};
}

void Table::split(const NoteSink& note) {
    const Dialect dialect = find_dialect(source_.text);
    if (dialect.header_line == 0)
        throw Error(name() + ": found no header of two or more columns, split by commas, semicolons, tabs, "
                             "pipes or spaces");
    delimiter_ = dialect.delimiter;

    const auto most_rows = static_cast<std::size_t>(std::ranges::count(source_.text, '\n'));
    if (most_rows > limits::points && filled_lines(source_.text) > limits::points + dialect.header_line)
        throw Error(fmt::format("{}: past the limit of {}", name(), counted(limits::points, "point")));
    std::size_t headers = 0;
    Splitter splitter(source_.text, delimiter_);
    for (Record record; splitter.next(record);) {
        if (splitter.unclosed())
            throw Error(
                fmt::format("{}: line {}: a quotation mark is never closed", name(), splitter.line()));
        if (splitter.line() < dialect.header_line)
            continue;
        if (columns_.empty()) {
            for (const Cell cell : record)
                columns_.emplace_back(text_of(cell));
            reserve_large(cells_, std::min(most_rows * columns_.size(), source_.text.size() / 2));
            reserve_large(lines_, std::min(most_rows, limits::points));
            if (splitter.line() > 1 && note)
                note(fmt::format("{}: the header is on line {}", name(), splitter.line()));
            continue;
        }
        if (splitter.comment() && record.size() < columns_.size())
            continue;
        while (record.size() > columns_.size() && record.back().length == 0)
            record.pop_back();
        if (record.size() > columns_.size())
            throw Error(fmt::format("{}: line {} has {} cells, but the header has {}; put quotation marks "
                                    "around text that holds the delimiter",
                                    name(), splitter.line(), record.size(), columns_.size()));
        if (std::ranges::equal(record, columns_, {}, [this](Cell cell) { return text_of(cell); }) &&
            is_header(columns_)) {
            ++headers;
            continue;
        }
        if (rows() == limits::points)
            throw Error(fmt::format("{}: past the limit of {}", name(), counted(limits::points, "point")));
        if (cells_.size() > 64 * source_.text.size() + limits::objects)
            throw Error(fmt::format("{}: line {}: the rows have far fewer cells than the header's {}", name(),
                                    splitter.line(), columns_.size()));
        record.resize(columns_.size());
        cells_.insert(cells_.end(), record.begin(), record.end());
        lines_.push_back(splitter.line());
    }
    if (rows() == 0)
        throw Error(name() + ": there are no rows under the header");
    if (headers > 0 && note)
        note(fmt::format("{}: passed over {} of the header", name(), counted(headers, "repeat")));
}

std::string Table::place(std::size_t row) const {
    return fmt::format("{}: {} {}", name(), row_noun_, lines_[row]);
}

Error Table::error_at(std::size_t row, std::size_t column, std::string_view cause) const {
    return Error{fmt::format("{}, column {}: {} {}", place(row), in_quotes(columns_[column]),
                             in_quotes(cell(row, column)), cause)};
}

} // namespace convoy
