#include "studio/widgets/inset.hpp"

#include "studio/widgets/panel_style.hpp"

namespace convoy {

bool Inset::place(const Box& area) {
    corner_ = {area.min.x, area.max.y};
    scale_ = to_vec(ImGui::GetIO().DisplayFramebufferScale) * Vec2(1, -1);
    const glm::ivec2 pixels = glm::max(area.size() * glm::abs(scale_), 1.0F);
    const bool anew = !picture_ || picture_->size() != Size{pixels.x, pixels.y};
    if (anew)
        picture_ = std::make_unique<Framebuffer>(Size{pixels.x, pixels.y});
    return anew;
}

void Inset::show() const {
    const glm::ivec2 corner = (corner_ - Vec2(0, ImGui::GetIO().DisplaySize.y)) * scale_;
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    picture_->copy_out(corner.x, corner.y);
}

} // namespace convoy
