#include <convoy/render/gl_objects.hpp>

#include <convoy/core/error.hpp>

#include <fmt/format.h>

namespace convoy {

BufferTexture::BufferTexture(std::span<const std::byte> bytes, GLenum format) {
    const std::size_t texels = bytes.size() / (format == GL_R32I ? 4 : 16);
    GLint most = 0;
    glGetIntegerv(GL_MAX_TEXTURE_BUFFER_SIZE, &most);
    if (texels > static_cast<std::size_t>(most))
        throw Error(
            fmt::format("the scene needs a table of {} entries, but this graphics driver holds at most {}; "
                        "keep fewer objects with --only",
                        texels, most));
    glBindBuffer(GL_TEXTURE_BUFFER, buffer_.get());
    // Some drivers refuse a texture on an empty buffer.
    glBufferData(GL_TEXTURE_BUFFER, bytes.empty() ? 16 : static_cast<GLsizeiptr>(bytes.size()),
                 bytes.empty() ? nullptr : bytes.data(), GL_STATIC_DRAW);
    if (glGetError() == GL_OUT_OF_MEMORY)
        throw Error("the scene does not fit in graphics memory; keep fewer objects with --only");
    glBindTexture(GL_TEXTURE_BUFFER, texture_.get());
    glTexBuffer(GL_TEXTURE_BUFFER, format, buffer_.get());
}

void BufferTexture::bind(GLuint unit) const {
    glActiveTexture(GL_TEXTURE0 + unit);
    glBindTexture(GL_TEXTURE_BUFFER, texture_.get());
}

void load_gl(GLADloadfunc find_function) {
    if (gladLoadGL(find_function) < GLAD_MAKE_VERSION(3, 3))
        throw Error("Convoy needs OpenGL 3.3; update the graphics driver, or set LIBGL_ALWAYS_SOFTWARE=1");
}

} // namespace convoy
