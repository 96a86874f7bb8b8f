#include <convoy/output.hpp>

#include "core/setting_names.hpp"
#include "render/borrowed_context.hpp"
#include "render/renderer.hpp"
#include "scene/scene_handle.hpp"

namespace convoy {

struct Painter::Tools {
    std::shared_ptr<const SceneData> scene;
    Renderer renderer;
    std::optional<Framebuffer> picture;
};

Painter::Painter(const Scene& scene, GlFunction (*find_function)(const char*)) {
    load_gl(find_function);
    const BorrowedContext context;
    tools_ = std::make_unique<Tools>();
    tools_->scene = data_behind(scene);
    with_library_errors([this] { tools_->renderer.upload(*tools_->scene); });
}

Painter::~Painter() = default;

void Painter::draw(double seconds, const Shot& shot) {
    const BorrowedContext context;
    const auto [x, y, width, height] = context.viewport();
    const Size size{width, height};
    if (width < 1 || height < 1)
        return;
    if (!tools_->picture || tools_->picture->size() != size)
        with_library_errors([&] { tools_->picture.emplace(size); });
    tools_->renderer.draw(*tools_->picture, static_cast<float>(seconds), shot);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, context.target());
    tools_->picture->copy_out(x, y);
}

} // namespace convoy
