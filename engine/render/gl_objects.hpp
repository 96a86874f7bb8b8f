#pragma once

#include <glad/gl.h>

#include <cstddef>
#include <span>
#include <utility>

namespace convoy {

/// Owns the name of a GL object. It must be destroyed while its context is current.
class GlName {
public:
    /// Takes GL's pair of functions for the kind of object, such as glGenBuffers and glDeleteBuffers.
    GlName(PFNGLGENBUFFERSPROC generate, PFNGLDELETEBUFFERSPROC destroy) : destroy_(destroy) {
        generate(1, &name_);
    }
    ~GlName() { destroy_(1, &name_); }
    GlName(const GlName&) = delete;
    GlName& operator=(const GlName&) = delete;

    [[nodiscard]] GLuint get() const { return name_; }

private:
    GLuint name_ = 0;
    PFNGLDELETEBUFFERSPROC destroy_;
};

/// A texture of one level, which is left bound to the active unit.
class Texture {
public:
    /// `filter` is GL_NEAREST or GL_LINEAR.
    explicit Texture(GLint filter = GL_NEAREST);

    [[nodiscard]] GLuint name() const { return name_.get(); }
    void bind(GLuint unit) const;

    /// Makes it a table that shaders read with texelFetch: `rows` of `width` texels of 16 bytes, which start
    /// with `bytes`. Throws if this GL cannot hold that many.
    void hold_table(std::span<const std::byte> bytes, std::size_t width, std::size_t rows) const;

private:
    GlName name_{glGenTextures, glDeleteTextures};
};

/// Loads GL's functions for the current context. Throws unless it has OpenGL 3.3.
void load_gl(GLADloadfunc find_function);

} // namespace convoy
