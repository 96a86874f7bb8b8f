#pragma once

#include "render/framebuffer.hpp"
#include "render/loaded_list.hpp"
#include "render/program.hpp"
#include "render/shader_sources.hpp"

#include <deque>

namespace convoy {

/// What a pass drew, kept for later frames.
struct KeptPicture {
    explicit KeptPicture(Size size)
        : pixels(size),
          tiles({(size.width + tile_side - 1) / tile_side, (size.height + tile_side - 1) / tile_side}) {}

    Framebuffer pixels;
    Framebuffer tiles; ///< Which of them have any ink.
    Index content = no_index;
};

/// The shader programs, and the GL calls for each shape. player/shapes.js makes the same calls in WebGL.
class Shapes {
public:
    Shapes();

    /// Sends the atlas to the GPU, if it has new glyphs.
    void take_glyphs(const GlyphAtlas& atlas);

    /// Finds the states of some of a list's marks at a time. It changes the target of drawing.
    void find_states(const LoadedList& list, std::span<const Run> marks, float time) const;

    /// Into the target, which has `size`, from states that were found.
    void draw(const LoadedList& list, const Draw& draw, const Framing& framing, Size size) const;
    /// After a picture's pixels are drawn. It changes the target of drawing.
    void find_inked_tiles(const LoadedList& list, const KeptPicture& picture) const;
    /// Blends a picture over the target, with the opacity of a mark if that is not no_index.
    void draw_picture(const LoadedList& list, const KeptPicture& picture, Index opacity_mark) const;

private:
    const Program& use(Shader shader, const LoadedList& list) const;
    [[nodiscard]] Shader shader_for(const Draw& draw, const LayerSettings& layer, float largest) const;
    void draw_circles(const Program& program, const Draw& draw, float reach, Size size) const;

    std::deque<Program> programs_; ///< In the order of Shader.
    Texture atlas_{GL_LINEAR};
    std::size_t glyph_count_ = 0;
    GlName vertex_array_{glGenVertexArrays, glDeleteVertexArrays};
    float largest_sprite_ = 0; ///< In pixels across,
    float widest_line_ = 1;    ///< as this is.
};

} // namespace convoy
