#pragma once

#include "core/progress.hpp"
#include "methods/routeflow/params.hpp"
#include "methods/routeflow/prepare.hpp"

// Who travels when. Section 6 of the paper proposes that users can choose that.
namespace convoy::routeflow {

struct Groups {
    Ragged<Index> members; ///< For each group, in the order of their turns, its objects. All of them move.
    std::vector<std::string> names{}; ///< All different, and as they are before RouteFlowParams::group_names.
    std::string basis{};              ///< What sets them apart, for the legend; empty if nothing does.
};

/// Groups by a column's values, in the order of the values. If it has too many, numbers go in ranges that
/// hold about as many objects each, and the rarer texts go together. `count` is the most groups, or 0.
Groups groups_by_column(const Prepared& prepared, const Attribute& column, std::size_t count);

/// Names clusters of tracks by where they head.
Groups groups_by_heading(const Prepared& prepared, const Ragged<Index>& clusters, bool geographic);

} // namespace convoy::routeflow
