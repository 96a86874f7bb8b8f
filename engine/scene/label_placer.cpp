#include <convoy/scene/label_placer.hpp>

#include <convoy/core/text.hpp>

namespace convoy {

float pixel_length(const Box& frame) {
    return std::max(frame.size().x / 1920, frame.size().y / 1080);
}

LabelPlacer::LabelPlacer(const Box& frame) : pixel_(pixel_length(frame)) {}

bool LabelPlacer::claim(Vec2 place, std::string_view text, float height) {
    float width = 0.6F; // In heights; an estimate, as a scene knows no font.
    while (!text.empty())
        width += take_code_point(text) >= 0x2E80 ? 1 : 0.56F;
    const Vec2 half = Vec2(width, 1.3F) * height * pixel_ / 2.0F;
    const Box room{place - half, place + half};
    if (std::ranges::any_of(taken_, [&](const Box& other) { return other.overlaps(room); }))
        return false;
    taken_.push_back(room);
    return true;
}

} // namespace convoy
