#include "io/table/columns.hpp"

#include "core/text.hpp"

#include <fmt/format.h>

namespace convoy {

Index Numbering::number(std::string_view name) {
    if (latest_ != no_index && names_[latest_] == name)
        return latest_;
    const auto [entry, is_new] =
        numbers_.try_emplace(with_plain_spaces(std::string(name)), to_index(names_.size()));
    if (is_new)
        names_.emplace_back(name);
    return latest_ = entry->second;
}

Index Numbering::find(std::string_view name) const {
    const auto entry = numbers_.find(with_plain_spaces(std::string(name)));
    return entry == numbers_.end() ? no_index : entry->second;
}

std::vector<Attribute> read_attributes(const Table& table, const NumberReader& numbers) {
    std::vector<Attribute> attributes;
    for (std::size_t column = 0; column < table.columns().size(); ++column) {
        if (table.columns()[column].empty())
            continue;
        const std::vector<double>* values = numbers.try_read(column);
        Attribute attribute{table.columns()[column], {}, values ? *values : std::vector<double>()};
        for (std::size_t row = 0; row < table.rows(); ++row)
            attribute.texts.emplace_back(
                attribute.numeric() && is_missing(table.cell(row, column)) ? "" : table.cell(row, column));
        attributes.push_back(std::move(attribute));
    }
    return attributes;
}

void note_skipped_rows(const Table& table, const std::vector<std::string>& skipped, const Numbering& kept,
                       const NoteSink& note) {
    if (skipped.empty() || !note)
        return;
    note(fmt::format("{}: skipped {} without an id, a position or a time", table.name(),
                     counted(skipped.size(), "row")));
    Numbering dropped;
    for (const std::string& id : skipped)
        if (!id.empty() && kept.find(id) == no_index)
            dropped.number(id);
    if (!dropped.names().empty())
        note(fmt::format("{}: dropped {} with no other rows, such as {}", table.name(),
                         counted(dropped.names().size(), "object"), in_quotes(dropped.names().front())));
}

void note_lookalike_ids(std::string_view source, std::span<const std::string> ids, const NoteSink& note) {
    if (!note)
        return;
    std::unordered_map<std::string, std::string_view> spellings;
    for (const std::string& id : ids) {
        if (const std::string_view first = spellings.try_emplace(lowered(id), id).first->second;
            first != id) {
            note(fmt::format("{}: {} and {} differ only in letter case, and are taken as two objects", source,
                             in_quotes(first), in_quotes(id)));
            return;
        }
    }
}

} // namespace convoy
