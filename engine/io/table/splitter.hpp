#pragma once

#include "core/text.hpp"
#include "io/table/table.hpp"

#include <algorithm>
#include <optional>

namespace convoy {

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
            comment_ = peek() == '#' || (peek() == '%' && (peek(1) == ' ' || peek(1) == '%'));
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
    /// The record starts with a number sign, or with a percent sign that stands alone.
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

} // namespace convoy
