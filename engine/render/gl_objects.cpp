#include "render/gl_objects.hpp"

#include <convoy/error.hpp>

#include <fmt/format.h>

#include <array>
#include <mutex>

namespace convoy {

BufferTexture::BufferTexture(std::span<const std::byte> bytes, GLenum format) {
    const std::size_t texels = bytes.size() / (format == GL_R32I ? 4 : 16);
    GLint most = 0;
    glGetIntegerv(GL_MAX_TEXTURE_BUFFER_SIZE, &most);
    if (texels > static_cast<std::size_t>(most))
        throw Error(
            fmt::format("the scene needs a table of {} entries, but this graphics driver holds at most {}; "
                        "keep fewer objects with ⟦only⟧",
                        texels, most));
    glBindBuffer(GL_TEXTURE_BUFFER, buffer_.get());
    // Some drivers refuse a texture on an empty buffer.
    glBufferData(GL_TEXTURE_BUFFER, bytes.empty() ? 16 : static_cast<GLsizeiptr>(bytes.size()),
                 bytes.empty() ? nullptr : bytes.data(), GL_STATIC_DRAW);
    if (glGetError() == GL_OUT_OF_MEMORY)
        throw Error("the scene does not fit in graphics memory; keep fewer objects with ⟦only⟧");
    glBindTexture(GL_TEXTURE_BUFFER, texture_.get());
    glTexBuffer(GL_TEXTURE_BUFFER, format, buffer_.get());
}

void BufferTexture::bind(GLuint unit) const {
    glActiveTexture(GL_TEXTURE0 + unit);
    glBindTexture(GL_TEXTURE_BUFFER, texture_.get());
}

void load_gl(GLADloadfunc find_function) {
    // Functions serve every context, so they are loaded once: another thread may be drawing with them.
    static std::mutex mutex;
    const std::lock_guard lock(mutex);
    if (GLAD_GL_VERSION_3_3 == 0)
        gladLoadGL(find_function);
    std::array<GLint, 2> version{};
    if (glGetIntegerv) {
        glGetIntegerv(GL_MAJOR_VERSION, version.data());
        glGetIntegerv(GL_MINOR_VERSION, &version[1]);
    }
    if (version < std::array{3, 3})
        throw Error("Convoy needs a current OpenGL 3.3 context; update the graphics driver, or set "
                    "LIBGL_ALWAYS_SOFTWARE=1");
}

} // namespace convoy
