#pragma once

#include "core/ragged.hpp"
#include "io/formats/records.hpp"
#include "io/text/source.hpp"

#include <convoy/error.hpp>

#include <string>
#include <string_view>
#include <vector>

namespace convoy {

/// Cells of text under named columns, from delimited text or from JSON records. In delimited text it finds
/// the delimiter and the header, and passes over a title, comments and empty rows.
class Table {
public:
    Table(Source source, const NoteSink& note);
    /// From `records`, whose rows a message calls `row_noun`.
    Table(std::string name, Records records, std::string row_noun);

    [[nodiscard]] const std::string& name() const { return source_.name; }
    [[nodiscard]] const std::vector<std::string>& columns() const { return columns_; }
    [[nodiscard]] std::size_t rows() const { return lines_.size(); }
    [[nodiscard]] char delimiter() const { return delimiter_; }

    /// Unquoted and trimmed.
    [[nodiscard]] std::string_view cell(std::size_t row, std::size_t column) const {
        return text_of(cells_[row * columns_.size() + column]);
    }

    /// The file and the row's line, for messages.
    [[nodiscard]] std::string place(std::size_t row) const;
    /// An error that names the file, the line and the column, and says that the cell's text `cause`.
    [[nodiscard]] Error error_at(std::size_t row, std::size_t column, std::string_view cause) const;

    struct Cell {
        Index start = 0;
        Index length = 0;
    };

private:
    void split(const NoteSink& note);
    void take(Records records);

    [[nodiscard]] std::string_view text_of(Cell cell) const {
        return {source_.text.data() + cell.start, cell.length};
    }

    Source source_;
    char delimiter_ = ',';
    std::string row_noun_ = "line";
    std::vector<std::string> columns_;
    std::vector<Cell> cells_;
    std::vector<Index> lines_; ///< The line on which each row starts, or its number.
};

} // namespace convoy
