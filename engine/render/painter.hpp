#pragma once

#include "render/shot.hpp"
#include "scene/scene.hpp"

#include <memory>

namespace convoy {

/// Draws a scene in the caller's own OpenGL 3.3 context, which must be current whenever the painter is made,
/// used or destroyed. It leaves GL's state as it found it.
class Painter {
public:
    using GlFunction = void (*)();

    /// `find_function` is such as glfwGetProcAddress or eglGetProcAddress. Throws Error.
    Painter(const SceneData& scene, GlFunction (*find_function)(const char*));
    ~Painter();
    Painter(const Painter&) = delete;
    Painter& operator=(const Painter&) = delete;

    /// Fills the viewport of the framebuffer that is bound for drawing with the scene at `seconds`.
    void draw(double seconds, const Shot& shot = {});

private:
    struct Tools;
    std::unique_ptr<Tools> tools_;
};

} // namespace convoy
