#pragma once

#include "data/graph.hpp"
#include "methods/nlpc/axis_analysis.hpp"
#include "methods/nlpc/plot.hpp"
#include "scene/encoding.hpp"

// The parts of the picture that belong to one view only: node labels, and axes.
namespace convoy::nlpc {

/// How the nodes look. The vectors have an entry for each.
struct Looks {
    ColorEncoding coloring;
    Sizes sizes;
    Followed followed;
    std::vector<Extreme> extremes;
    std::vector<Index>
        outliers; ///< They stand out, and are named in the plot. None while any node is followed.
};

/// Followed nodes keep their labels throughout. Otherwise the best connected nodes have one, where there is
/// room, until the alignment phase; and outliers have one in the plot, on their `lines`.
void add_node_labels(SceneData& scene, const Graph& graph, const Plot& plot, const Looks& looks,
                     std::span<const PointRun> lines);

/// Two fade in during the alignment phase, their labels in the enrichment phase, and the rest as they unfold.
std::vector<PointRun> add_plot_axes(SceneData& scene, const Plot& plot);

} // namespace convoy::nlpc
