// Draws a scene into the right half of a framebuffer of its own, and then writes it: own_context TRACKS
// OUTPUT

#include <convoy/convoy.hpp>

#include <EGL/egl.h>
#include <EGL/eglext.h>
#define GL_GLEXT_PROTOTYPES
#include <GL/glcorearb.h>

#include <array>
#include <iostream>
#include <set>

namespace {

constexpr int side = 256;

void make_context() {
    EGLDisplay display = eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, nullptr, nullptr);
    eglInitialize(display, nullptr, nullptr);
    eglBindAPI(EGL_OPENGL_API);
    const std::array<EGLint, 5> version{EGL_CONTEXT_MAJOR_VERSION, 3, EGL_CONTEXT_MINOR_VERSION, 3, EGL_NONE};
    eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE,
                   eglCreateContext(display, EGL_NO_CONFIG_KHR, EGL_NO_CONTEXT, version.data()));
    GLuint framebuffer = 0;
    GLuint pixels = 0;
    glGenFramebuffers(1, &framebuffer);
    glGenRenderbuffers(1, &pixels);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glBindRenderbuffer(GL_RENDERBUFFER, pixels);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, 2 * side, side);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, pixels);
    glClear(GL_COLOR_BUFFER_BIT);
}

std::size_t colours_from(int left) {
    std::vector<GLuint> pixels(std::size_t{side} * side);
    glReadPixels(left, 0, side, side, GL_RGBA, GL_UNSIGNED_BYTE, pixels.data());
    return std::set(pixels.begin(), pixels.end()).size();
}

} // namespace

int main(int argc, char** argv) {
    try {
        if (argc != 3)
            throw convoy::UsageError("usage: own_context TRACKS OUTPUT");
        const convoy::Scene scene = convoy::route_flow(convoy::read_trajectories(argv[1]));
        make_context();
        glViewport(side, 0, side, side);
        convoy::Painter painter(scene, eglGetProcAddress);
        painter.draw(scene.duration / 2);
        convoy::write(scene, argv[2]);
        std::cout << "left " << (colours_from(0) == 1 ? "blank" : "drawn") << ", right "
                  << (colours_from(side) > 100 ? "drawn" : "blank") << '\n';
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
