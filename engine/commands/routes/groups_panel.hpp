#pragma once

#include "document/interaction.hpp"
#include "methods/routeflow/solver.hpp"

namespace convoy {

/// A group as the panel lists it.
struct ListedGroup {
    routeflow::GroupSummary summary;
    Color color;
};

/// Lists the groups. Typing over a name renames one, and the objects that are followed can go to any of them
/// or to a new one.
void groups_panel(RouteFlowParams& params, std::span<const ListedGroup> groups, Landmarks& landmarks);

} // namespace convoy
