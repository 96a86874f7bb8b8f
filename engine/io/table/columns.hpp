#pragma once

#include "data/attribute.hpp"
#include "io/table/numbers.hpp"

#include <unordered_map>

// What the readers of tables share.
namespace convoy {

/// Numbers names in order of first appearance. They are compared by id_key(), and keep their first spelling.
class Numbering {
public:
    Index number(std::string_view name);
    /// no_index for a name that has not appeared.
    [[nodiscard]] Index find(std::string_view name) const;
    [[nodiscard]] const std::vector<std::string>& names() const { return names_; }

private:
    std::vector<std::string> names_;
    std::unordered_map<std::string, Index> numbers_;
    Index latest_ = no_index; ///< Rows of one object mostly come together.
};

/// Gives a column of dates its `times`, and marks numbers with leading zeros as codes.
void find_meaning(Attribute& attribute);

/// Every named column, with a value for each row.
std::vector<Attribute> read_attributes(const Table& table, const NumberReader& numbers);

/// `skipped` has the id, if any, of each row that gave nothing. An id that is not among `kept` is a dropped
/// object.
void note_skipped_rows(const Table& table, const std::vector<std::string>& skipped, const Numbering& kept,
                       const NoteSink& note);

/// Ids match only as they are written, so this tells of a pair that may be one id typed in two ways.
void note_lookalike_ids(std::string_view source, std::span<const std::string> ids, const NoteSink& note);

} // namespace convoy
