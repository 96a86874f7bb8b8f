#pragma once

#include "methods/geotopo/layout.hpp"

// Section 6: regions collapsed into meta-nodes.
namespace convoy::geotopo {

/// For each region, the name of the meta-node that `params` put it in; empty if none. Throws Error at a
/// property or a region that `plan` lacks.
std::vector<std::string> chosen_merges(const FloorPlan& plan, const GeoTopoParams& params);

/// If `walks` visit more than `most` regions that are in no meta-node, puts those that lie near each other in
/// one, named after its busiest. Returns how many that were, or else 0.
std::size_t merge_neighbours(const Site& site, std::span<const Walk> walks, std::size_t most,
                             std::vector<std::string>& merges);

/// The site with a further region for each meta-node, made of its members. Those named in the list `expanded`
/// are left out.
Site with_meta_nodes(Site site, std::span<const std::string> merges, std::string_view expanded);

/// A layout of the network `fine` in which each node lies where the network `coarse` has it or its meta-node.
Layout collapsed(const Site& fine_site, const Network& fine, const Site& coarse_site, const Network& coarse,
                 const Layout& coarse_layout);

} // namespace convoy::geotopo
