#include <convoy/io/table.hpp>

#include <convoy/core/limits.hpp>
#include <convoy/core/text.hpp>
#include <convoy/io/foreign_formats.hpp>
#include <convoy/io/xml_document.hpp>

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <optional>

namespace convoy {
namespace {

using Record = std::vector<Table::Cell>;

/// Splits text into records as RFC 4180 does, undoubling quotes in place. A delimiter of ' ' stands for any
/// run of blanks.
class Splitter {
public:
    Splitter(std::string& text, char delimiter) : text_(text), delimiter_(delimiter) {}

    /// Reads the next record that is not empty; false at the end.
    bool next(Record& record) {
        while (at_ < text_.size()) {
            record.clear();
            record_line_ = line_;
            comment_ = peek() == '#';
            do
                record.push_back(cell());
            while (take_delimiter());
            take_line_end();
            if (std::ranges::any_of(record, [](Table::Cell c) { return c.length > 0; }))
                return true;
        }
        return false;
    }

    [[nodiscard]] Index line() const { return record_line_; }
    /// The record starts with a number sign.
    [[nodiscard]] bool comment() const { return comment_; }
    /// The record opened a quote that the text never closes.
    [[nodiscard]] bool unclosed() const { return unclosed_; }

private:
    [[nodiscard]] char peek(std::size_t ahead = 0) const {
        return at_ + ahead < text_.size() ? text_[at_ + ahead] : '\n';
    }
    [[nodiscard]] bool at_line_end() const { return peek() == '\n' || peek() == '\r'; }
    [[nodiscard]] bool at_delimiter() const {
        return peek() == delimiter_ || (delimiter_ == ' ' && peek() == '\t');
    }

    void skip_blanks() {
        while (peek() == ' ' || (peek() == '\t' && delimiter_ != '\t'))
            ++at_;
    }

    bool take_delimiter() {
        if (!at_delimiter())
            return false;
        ++at_;
        skip_blanks();
        return delimiter_ != ' ' || !at_line_end();
    }

    void take_line_end() {
        at_ += peek() == '\r' && peek(1) == '\n' ? 2U : 1U;
        ++line_;
    }

    /// Moves the quoted text down to `end`, and returns where it then ends.
    std::size_t unquote(std::size_t end) {
        for (++at_; at_ < text_.size(); ++at_) {
            if (peek() == '"') {
                ++at_;
                if (peek() != '"')
                    return end;
            }
            if (peek() == '\n' || (peek() == '\r' && peek(1) != '\n'))
                ++line_;
            text_[end++] = text_[at_];
        }
        unclosed_ = true;
        return end;
    }

    /// Most cells have nothing to unquote or trim.
    std::optional<Table::Cell> plain_cell() {
        const auto bare = [](char c) { return c > ' ' && c != '"'; };
        const char* const first = text_.c_str() + std::min(at_, text_.size());
        const char* last = first;
        while (*last != delimiter_ && static_cast<unsigned char>(*last) >= ' ')
            ++last;
        if (last == first || !bare(*first) || !bare(last[-1]) ||
            (*last != delimiter_ && *last != '\n' && *last != '\r'))
            return std::nullopt;
        const Table::Cell found{to_index(at_), static_cast<Index>(last - first)};
        at_ += found.length;
        return found;
    }

    Table::Cell cell() {
        if (const std::optional<Table::Cell> plain = plain_cell())
            return *plain;
        skip_blanks();
        const std::size_t start = at_;
        std::size_t end = peek() == '"' ? unquote(start) : start;
        while (!at_delimiter() && !at_line_end())
            text_[end++] = text_[at_++];
        const std::string_view kept = trimmed({text_.data() + start, end - start});
        return {to_index(static_cast<std::size_t>(kept.data() - text_.data())), to_index(kept.size())};
    }

    std::string& text_;
    char delimiter_;
    std::size_t at_ = 0;
    Index line_ = 1;
    Index record_line_ = 1;
    bool comment_ = false;
    bool unclosed_ = false;
};

struct Dialect {
    char delimiter = ',';
    Index header_line = 0; ///< 0 if no line will do as a header.
    double share = 0;      ///< Of the sampled records, those that fit the header.
};

/// The header is the first record that is about as wide as most are, and has more than half its cells filled.
Dialect try_delimiter(std::string sample, char delimiter) {
    struct Shape {
        Index line;
        std::size_t width;
        std::size_t filled;
        bool comment;
        bool numbers;
    };
    constexpr std::size_t enough = 200;
    std::vector<Shape> shapes;
    std::map<std::size_t, std::size_t> widths;
    Splitter splitter(sample, delimiter);
    for (Record record; shapes.size() < enough && splitter.next(record);) {
        const auto filled = std::ranges::count_if(record, [](Table::Cell cell) { return cell.length > 0; });
        const bool numbers = std::ranges::any_of(record, [&](Table::Cell cell) {
            return cell.length > 0 &&
                   sample.find_first_not_of("+-.,0123456789", cell.start) >= cell.start + cell.length;
        });
        shapes.push_back(
            {splitter.line(), record.size(), static_cast<std::size_t>(filled), splitter.comment(), numbers});
        if (record.size() > 1 && !splitter.comment())
            ++widths[record.size()];
    }
    if (widths.empty())
        return {};
    const auto [width, count] = *std::max_element(
        widths.rbegin(), widths.rend(), [](const auto& a, const auto& b) { return a.second < b.second; });
    const auto could_head = [width = width](const Shape& shape) {
        return shape.filled >= 2 && shape.width + 1 >= width &&
               shape.filled * 2 > std::min<std::size_t>(width, 6);
    };
    auto header = std::ranges::find_if(shapes, [&](const Shape& s) { return could_head(s) && !s.comment; });
    if (header == shapes.end())
        return {};
    // A header may itself start with a number sign, as in AIS exports; then the line under it has numbers.
    if (header->numbers && header != shapes.begin() && (header - 1)->comment && (header - 1)->width == width)
        --header;
    return {delimiter, header->line, static_cast<double>(count) / static_cast<double>(shapes.size())};
}

/// Commas come after the other marks because they also stand in numbers, and blanks last of all.
Dialect find_dialect(std::string_view text) {
    const std::string sample(text.substr(0, std::size_t{1} << 18U));
    Dialect best;
    for (const char delimiter : {'\t', ';', '|', ',', ' '}) {
        const Dialect dialect = try_delimiter(sample, delimiter);
        if (dialect.share > best.share * (delimiter == ' ' ? 4 : 1.25))
            best = dialect;
    }
    return best;
}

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
    const char first = first_character(source_.text);
    if (first == '\0')
        throw Error(name() + ": the file is empty");
    if (const std::string root = xml_root_name(source_.text);
        !root.empty() && source_.text.find("</") != std::string::npos)
        throw foreign_xml(name(), root);
    if (first == '[' || first == '{')
        take(read_json_records(source_));
    else
        split(note);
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
            cells_.reserve(std::min(most_rows * columns_.size(), source_.text.size() / 2));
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
