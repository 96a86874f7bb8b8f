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

/// An array that shaders read with texelFetch.
class BufferTexture {
public:
    /// `format` is GL_R32I, GL_RGBA32I or GL_RGBA32F. Throws if this GL cannot hold that many texels.
    BufferTexture(std::span<const std::byte> bytes, GLenum format);

    void bind(GLuint unit) const;

private:
    GlName buffer_{glGenBuffers, glDeleteBuffers};
    GlName texture_{glGenTextures, glDeleteTextures};
};

/// Loads GL's functions for the current context. Throws unless it has OpenGL 3.3.
void load_gl(GLADloadfunc find_function);

} // namespace convoy
