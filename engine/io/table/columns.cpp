#include "io/table/columns.hpp"

#include "core/text.hpp"
#include "io/table/time_column.hpp"
#include "io/text/times.hpp"

#include <fmt/format.h>

#include <cmath>

namespace convoy {

Index Numbering::number(std::string_view name) {
    if (latest_ != no_index && names_[latest_] == name)
        return latest_;
    const auto [entry, is_new] = numbers_.try_emplace(id_key(name), to_index(names_.size()));
    if (is_new)
        names_.emplace_back(name);
    return latest_ = entry->second;
}

Index Numbering::find(std::string_view name) const {
    const auto entry = numbers_.find(id_key(name));
    return entry == numbers_.end() ? no_index : entry->second;
}

void find_meaning(Attribute& attribute) {
    const auto has_leading_zero = [](const std::string& text) {
        return text.size() > 1 && text[0] == '0' && text.find_first_not_of("0123456789") == std::string::npos;
    };
    const std::string name = folded_name(attribute.name);
    if (attribute.numeric()) {
        attribute.codes = !attribute.peak && std::ranges::any_of(attribute.texts, has_leading_zero) &&
                          std::ranges::none_of(attribute.numbers, [](double n) { return n > std::floor(n); });
        if (name.find("time") != std::string::npos || name.find("date") != std::string::npos)
            if (Times times = times_from_numbers(attribute.numbers); times.dated)
                attribute.times = std::move(times.values);
        return;
    }
    for (const DateOrder order : {DateOrder::day_first, DateOrder::month_first}) {
        bool any = false;
        for (const std::string& text : attribute.texts) {
            const std::optional<double> time = is_missing(text) ? std::nan("") : parse_time(text, order);
            if (!time)
                break;
            any = any || !std::isnan(*time);
            attribute.times.push_back(*time);
        }
        if (any && attribute.times.size() == attribute.texts.size())
            return;
        attribute.times.clear();
    }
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
                attribute.numeric() && std::isnan(attribute.numbers[row]) ? "" : table.cell(row, column));
        find_meaning(attribute);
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
