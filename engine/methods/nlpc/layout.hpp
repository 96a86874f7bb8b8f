#pragma once

#include "core/progress.hpp"
#include "core/vec.hpp"
#include "methods/nlpc/adjacency.hpp"

namespace convoy::nlpc {

/// The plot is this much wider than it is high.
constexpr float plot_aspect = 1.6F;

/// Lays out each component, and packs them side by side to suit the plot. The longer side is 1.
std::vector<DVec2> lay_out(const Adjacency& adjacency, const Ties& ties, std::uint32_t seed,
                           const Progress& progress);

} // namespace convoy::nlpc
