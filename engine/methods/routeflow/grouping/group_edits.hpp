#pragma once

#include "methods/routeflow/grouping/groups.hpp"

// The user's changes to the groups: RouteFlowParams::regroup and ::group_names.
namespace convoy::routeflow {

/// An object, and the name of the group that it goes to.
using Transfer = std::pair<Index, std::string>;

/// Throws an Error, naming the data's source, at an id that there is not.
std::vector<Transfer> parse_transfers(std::string_view regroup, const Trajectories& data);

/// A name that no group has makes a new one, which plays last. A group that is left empty goes. Objects that
/// never move stay out of all groups.
Groups with_transfers(Groups groups, std::span<const Transfer> transfers);

/// The names to show. An old name that is not among `names` adds a warning.
std::vector<std::string> renamed(std::vector<std::string> names, std::string_view group_names,
                                 std::vector<std::string>& warnings);

/// A list of pairs in which each of `keys` has `value`, and no other.
std::string with_pairs(std::string_view list, std::span<const std::string> keys, std::string_view value);

} // namespace convoy::routeflow
