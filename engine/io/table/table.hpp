#pragma once

#include "core/ragged.hpp"
#include "io/formats/records.hpp"
#include "io/table/row_set.hpp"
#include "io/text/source.hpp"

#include <convoy/error.hpp>

#include <string>
#include <string_view>
#include <vector>

namespace convoy {

struct Header;

/// Cells of text under named columns, from delimited text or from JSON records. In delimited text it finds
/// the delimiter and the header, and passes over a title, comments and empty rows.
class Table {
public:
    /// `names` are the user's, for the columns of delimited text.
    Table(Source source, const NoteSink& note, const std::vector<std::string>& names = {});
    /// From `records`, whose rows a message calls `row_noun`.
    Table(std::string name, Records records, std::string row_noun);

    [[nodiscard]] const std::string& name() const { return source_.name; }
    [[nodiscard]] const std::vector<std::string>& columns() const { return columns_; }
    [[nodiscard]] std::size_t rows() const { return lines_.size(); }
    [[nodiscard]] char delimiter() const { return delimiter_; }
    /// The file names no columns, so they are "column 1" and so on.
    [[nodiscard]] bool headless() const { return headless_; }
    /// What messages call a row, and its number there.
    [[nodiscard]] const std::string& row_noun() const { return row_noun_; }
    [[nodiscard]] Index line(std::size_t row) const { return lines_[row]; }

    /// Unquoted and trimmed.
    [[nodiscard]] std::string_view cell(std::size_t row, std::size_t column) const {
        return text_of(cells_[row * columns_.size() + column]);
    }

    void keep_rows(const RowSet& kept);

    /// The file and the row's line, for messages.
    [[nodiscard]] std::string place(std::size_t row) const;
    /// An error that names the file, the line and the column, and says that the cell's text `cause`.
    [[nodiscard]] Error error_at(std::size_t row, std::size_t column, std::string_view cause) const;

    struct Cell {
        Index start = 0;
        Index length = 0;
    };

private:
    void split(const NoteSink& note, const std::vector<std::string>& names);
    void name_columns(Header header, const NoteSink& note, const std::vector<std::string>& names);
    void take(Records records);

    [[nodiscard]] std::string_view text_of(Cell cell) const {
        return {source_.text.data() + cell.start, cell.length};
    }

    Source source_;
    char delimiter_ = ',';
    bool headless_ = false;
    std::string row_noun_ = "line";
    std::vector<std::string> columns_;
    std::vector<Cell> cells_;
    std::vector<Index> lines_; ///< The line on which each row starts, or its number.
};

} // namespace convoy
