#include "render/painter.hpp"

#include "render/borrowed_context.hpp"
#include "render/renderer.hpp"

namespace convoy {

struct Painter::Tools {
    Renderer renderer;
    std::optional<Framebuffer> picture;
};

Painter::Painter(const SceneData& scene, GlFunction (*find_function)(const char*)) {
    load_gl(find_function);
    const BorrowedContext context;
    tools_ = std::make_unique<Tools>();
    tools_->renderer.upload(scene);
}

Painter::~Painter() = default;

void Painter::draw(double seconds, const Shot& shot) {
    const BorrowedContext context;
    const auto [x, y, width, height] = context.viewport();
    if (width < 1 || height < 1)
        return;
    if (!tools_->picture || tools_->picture->size() != Size{width, height})
        tools_->picture.emplace(Size{width, height});
    tools_->renderer.draw(*tools_->picture, static_cast<float>(seconds), shot);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, context.target());
    tools_->picture->copy_out(x, y);
}

} // namespace convoy
