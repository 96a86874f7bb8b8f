#pragma once

#include "core/polyline.hpp"
#include "scene/scene.hpp"

namespace convoy::geotopo {

/// Adds to a scene things that change from one form to another in its first seconds. With no seconds, or
/// where the two forms are the same, they stand still.
class Morph {
public:
    Morph(SceneData& scene, float seconds) : scene_(scene), seconds_(seconds) {}

    [[nodiscard]] float seconds() const { return seconds_; }

    Index point(Vec2 before, Vec2 after);

    /// Points at the same share of the two lines' lengths correspond. Every corner of both is kept.
    PointRun line(std::span<const Vec2> before, std::span<const Vec2> after);

    /// The two have as many points, which correspond.
    PointRun points(std::span<const Vec2> before, std::span<const Vec2> after);

    Index style(Color before, Color after, float size_before, float size_after);
    /// In `color` at those ends of the morph at which it is shown, and clear at the others.
    Index shown(bool before, bool after, Color color, float size) {
        return style(color.faded(before ? 1 : 0), color.faded(after ? 1 : 0), size, size);
    }

private:
    SceneData& scene_;
    float seconds_;
};

} // namespace convoy::geotopo
