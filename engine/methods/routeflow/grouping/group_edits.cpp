#include "methods/routeflow/grouping/group_edits.hpp"

#include "core/text.hpp"

#include <fmt/format.h>

#include <unordered_map>

namespace convoy::routeflow {
namespace {

/// No film has more turns.
constexpr std::size_t most_edited_groups = 100;

using NameIndex = std::unordered_map<std::string_view, Index>;

NameIndex index_of(std::span<const std::string> names) {
    NameIndex index;
    for (Index i = 0; i < names.size(); ++i)
        index.emplace(names[i], i);
    return index;
}

/// Takes KEY=VALUE apart, at the last sign that has one of `keys` before it: both sides may hold the sign.
std::optional<std::pair<Index, std::string>> split_pair(std::string_view pair, const NameIndex& keys) {
    for (std::size_t sign = pair.rfind('='); sign != std::string_view::npos;
         sign = pair.substr(0, sign).rfind('='))
        if (const auto key = keys.find(trimmed(pair.substr(0, sign))); key != keys.end())
            return std::pair(key->second, std::string(trimmed(pair.substr(sign + 1))));
    return std::nullopt;
}

std::vector<std::string> pairs_in(std::string_view list, std::string_view usage) {
    std::vector<std::string> pairs = split_list(list);
    for (const std::string& pair : pairs)
        if (const std::size_t sign = pair.find('='); sign == std::string::npos || sign + 1 == pair.size())
            throw UsageError(fmt::format("{}, not {}", usage, in_quotes(pair)));
    return pairs;
}

} // namespace

std::vector<Transfer> parse_transfers(std::string_view regroup, const Trajectories& data) {
    const std::vector<std::string> pairs = pairs_in(regroup, "⟦regroup⟧ takes ID=GROUP,...");
    const NameIndex ids = pairs.empty() ? NameIndex() : index_of(data.ids);
    std::vector<Transfer> transfers;
    for (const std::string& pair : pairs) {
        const std::optional<Transfer> transfer = split_pair(pair, ids);
        if (!transfer)
            throw Error(fmt::format("{}: nothing is called {}, as ⟦regroup⟧ asks; names are like {}",
                                    data.source, in_quotes(pair.substr(0, pair.find('='))),
                                    in_quotes(data.ids.front())));
        transfers.push_back(*transfer);
    }
    return transfers;
}

Groups with_transfers(Groups groups, std::span<const Transfer> transfers) {
    if (transfers.empty() || groups.members.empty())
        return groups;
    std::vector<Index> group_of(std::ranges::max(groups.members.values()) + 1, no_index);
    for (Index group = 0; group < groups.members.size(); ++group)
        for (const Index object : groups.members[group])
            group_of[object] = group;
    for (const auto& [object, name] : transfers) {
        if (object >= group_of.size() || group_of[object] == no_index)
            continue;
        group_of[object] = static_cast<Index>(std::ranges::find(groups.names, name) - groups.names.begin());
        if (group_of[object] == groups.names.size())
            groups.names.push_back(name);
        if (groups.names.size() > most_edited_groups)
            throw UsageError(fmt::format("⟦regroup⟧ makes more than {} groups", most_edited_groups));
    }
    const Ragged<Index> members = Ragged<Index>::buckets(group_of, groups.names.size());
    Groups edited; // With no basis: that no longer holds for all.
    for (std::size_t group = 0; group < members.size(); ++group) {
        if (!members[group].empty()) {
            edited.members.add(members[group]);
            edited.names.push_back(groups.names[group]);
        }
    }
    return edited;
}

std::vector<std::string> renamed(std::vector<std::string> names, std::string_view group_names,
                                 std::vector<std::string>& warnings) {
    const std::vector<std::string> old_names = names;
    const NameIndex index = index_of(old_names);
    for (const std::string& pair : pairs_in(group_names, "⟦group-names⟧ takes OLD=NEW,...")) {
        if (const auto renaming = split_pair(pair, index))
            names[renaming->first] = renaming->second;
        else
            warnings.push_back(fmt::format("⟦group-names⟧: no group is called {}; they are {}",
                                           in_quotes(pair.substr(0, pair.find('='))),
                                           shortened(join_list(old_names), 400)));
    }
    return names;
}

std::string with_pairs(std::string_view list, std::span<const std::string> keys, std::string_view value) {
    const NameIndex replaced = index_of(keys);
    std::vector<std::string> pairs = split_list(list);
    std::erase_if(pairs, [&](const std::string& pair) { return split_pair(pair, replaced).has_value(); });
    for (std::size_t i = 0; i < keys.size() && !value.empty(); ++i)
        pairs.push_back(fmt::format("{}={}", keys[i], value));
    return join_list(pairs);
}

} // namespace convoy::routeflow
