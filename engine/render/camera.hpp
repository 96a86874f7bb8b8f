#pragma once

#include <convoy/core/vec.hpp>

namespace convoy {

/// A picture's size in pixels.
struct Size {
    int width = 1920;
    int height = 1080;

    [[nodiscard]] Vec2 vec() const { return {width, height}; }
    [[nodiscard]] std::size_t pixels() const {
        return static_cast<std::size_t>(width) * static_cast<std::size_t>(height);
    }
    bool operator==(const Size&) const = default;
};

/// From a scene to a picture's pixels, counted from its lower left corner.
struct View {
    Vec2 shift;
    float scale;

    [[nodiscard]] Vec2 to_pixel(Vec2 place) const { return place * scale + shift; }
    [[nodiscard]] Vec2 to_scene(Vec2 pixel) const { return (pixel - shift) / scale; }
};

/// Pan and zoom, counted from the view that fits a scene's frame in the picture.
class Camera {
public:
    [[nodiscard]] View view(const Box& frame, Size size) const;

    /// Moves the scene by `pixels`.
    void pan(Vec2 pixels, const Box& frame, Size size);
    /// Magnifies by `factor`, keeping what is under `pixel` there.
    void zoom(float factor, Vec2 pixel, const Box& frame, Size size);

    bool operator==(const Camera&) const = default;

private:
    Vec2 pan_{0};
    float zoom_ = 1;
};

/// How many of a picture's pixels make one of a Scene's.
float pixel_scale(Size size);

} // namespace convoy
