#pragma once

#include <convoy/scene/scene.hpp>

#include <span>
#include <string>
#include <vector>

namespace convoy {

struct LegendEntry {
    std::string text;
    Color color;
    float scale = 0;          ///< If above 0, its dot is as large as an object of this many normal radii.
    Index chapter = no_index; ///< If set, the entry lights up during this chapter of the scene.
};

struct LegendBlock {
    std::string title;
    std::vector<LegendEntry> entries;
};

/// How wide a legend may be, as a share of the frame's height.
constexpr float legend_room = 0.32F;

/// Adds the layer "legend": the blocks, one under another, in the frame's upper left corner.
void add_legend(Scene& scene, std::span<const LegendBlock> blocks);

} // namespace convoy
