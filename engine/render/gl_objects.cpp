#include "render/gl_objects.hpp"

#include <convoy/error.hpp>

#include <fmt/format.h>

#include <array>
#include <mutex>

namespace convoy {

Texture::Texture(GLint filter) {
    glBindTexture(GL_TEXTURE_2D, name());
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, filter);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, filter);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
}

void Texture::bind(GLuint unit) const {
    glActiveTexture(GL_TEXTURE0 + unit);
    glBindTexture(GL_TEXTURE_2D, name());
}

void Texture::hold_table(std::span<const std::byte> bytes, std::size_t width, std::size_t rows) const {
    GLint most = 0;
    glGetIntegerv(GL_MAX_TEXTURE_SIZE, &most);
    if (std::max(width, rows) > static_cast<std::size_t>(most))
        throw Error(fmt::format(
            "the scene needs a texture of {} texels a side, but this graphics driver holds at most {}; "
            "keep fewer objects with ⟦only⟧",
            std::max(width, rows), most));
    glBindTexture(GL_TEXTURE_2D, name());
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA32UI, static_cast<GLsizei>(width), static_cast<GLsizei>(rows), 0,
                 GL_RGBA_INTEGER, GL_UNSIGNED_INT, nullptr);
    if (glGetError() == GL_OUT_OF_MEMORY)
        throw Error("the scene does not fit in graphics memory; keep fewer objects with ⟦only⟧");
    const auto fill = [&](std::size_t row, std::size_t across, std::size_t down) {
        if (across * down > 0)
            glTexSubImage2D(GL_TEXTURE_2D, 0, 0, static_cast<GLint>(row), static_cast<GLsizei>(across),
                            static_cast<GLsizei>(down), GL_RGBA_INTEGER, GL_UNSIGNED_INT,
                            &bytes[16 * width * row]);
    };
    const std::size_t texels = bytes.size() / 16;
    fill(0, width, texels / width);
    fill(texels / width, texels % width, 1);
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
