#include <convoy/render/camera.hpp>

namespace convoy {

View Camera::view(const Box& frame, Size size) const {
    const Vec2 fit = size.vec() / glm::max(frame.size(), Vec2(1e-6F));
    const float scale = std::min(fit.x, fit.y) * zoom_;
    return {size.vec() / 2.0F - (frame.centre() + pan_) * scale, scale};
}

void Camera::pan(Vec2 pixels, const Box& frame, Size size) {
    pan_ -= pixels / view(frame, size).scale;
}

void Camera::zoom(float factor, Vec2 pixel, const Box& frame, Size size) {
    const Vec2 held = view(frame, size).to_scene(pixel);
    zoom_ = std::clamp(zoom_ * factor, 0.1F, 200.0F); // Closer in, floats would make motion shake.
    pan_ += held - view(frame, size).to_scene(pixel);
}

float pixel_scale(Size size) {
    return std::sqrt(size.vec().x * size.vec().y / (1920.0F * 1080.0F));
}

} // namespace convoy
