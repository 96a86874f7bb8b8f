#pragma once

#include "scene/scene.hpp"

#include <span>
#include <string>
#include <vector>

namespace convoy {

struct LegendEntry {
    std::string text;
    std::optional<Color> color; ///< None for a dot that stands only for a size.
    float scale = 0;            ///< If above 0, its dot is as large as an object of this many normal radii.
    Index chapter = no_index;   ///< If set, the entry lights up during this chapter of the scene.
};

struct LegendBlock {
    std::string title;
    std::vector<LegendEntry> entries;
};

/// Adds the layer "legend": the blocks, one under another, in the frame's upper left corner. The frame makes
/// room for it, unless `data` are given and it would cover none of them.
void add_legend(SceneData& scene, std::span<const LegendBlock> blocks, std::span<const Vec2> data = {});

} // namespace convoy
