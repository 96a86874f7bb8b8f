#pragma once

#include "core/ragged.hpp"
#include "io/formats/format.hpp"
#include "io/text/source.hpp"

#include <string>
#include <unordered_map>
#include <vector>

namespace convoy {

/// Rows of named values, collected one at a time, from which a Table is made. Rows need not share their keys.
struct Records {
    struct Field {
        Index row;
        Index column;
        Index start; ///< In `text`.
        Index length;
    };

    std::size_t rows = 0;
    std::vector<std::string> columns; ///< In order of first appearance.
    std::vector<Field> fields;
    std::string text;
    std::vector<Index> lines; ///< For messages, each row's number in the file; none if that is its own.

    void set(std::size_t row, const std::string& key, std::string_view value);
    /// Gives the newest row a value.
    void set(const std::string& key, std::string_view value) { set(rows - 1, key, value); }
    /// Gives the newest row the values of `count` fields from `first` on, without copying their text.
    void repeat(std::size_t first, std::size_t count);

private:
    std::unordered_map<std::string, Index> column_of_;
};

/// Calls visit(place, text) for each line that is not blank; the place is for messages.
void for_lines(const Source& source, const std::function<void(std::string, std::string_view)>& visit);

/// Reads [{...}, ...], JSON Lines, or an object that holds one list of records. The keys of nested objects
/// are joined with dots, a nested list is a cell of JSON, and the items of a short one are numbered too.
Records read_json_records(const Source& source, Format format);

} // namespace convoy
