#pragma once

#include "render/changes.hpp"
#include "render/glyph_atlas.hpp"
#include "scene/scene.hpp"

#include <array>
#include <cstdint>
#include <vector>

namespace convoy {

constexpr Index trail_pieces = 6; ///< Straight pieces to a trail.

/// One texel of the table u_items. Each vertex shader says what its items hold.
using DrawItem = std::array<std::uint32_t, 4>;

/// The items of one draw call.
struct Batch {
    GLint first = 0;
    GLsizei count = 0;
};

struct LayerBatches {
    std::vector<Batch> polygons; ///< One for each run of polygons in the same style.
    Batch strokes;               ///< Trails too.
    Batch circles;
    Batch glyphs;
    float largest_circle = 0; ///< Its radius, at any time.
    Changes changes;
};

/// A scene's shapes, broken into the items that the shaders draw.
struct DrawList {
    std::vector<DrawItem> items;
    std::vector<LayerBatches> layers;
};

DrawList make_draw_list(const SceneData& scene, GlyphAtlas& atlas);

} // namespace convoy
