#pragma once

#include "core/vec.hpp"

#include <map>
#include <string>

namespace convoy {

/// Counted from the view that fits the whole scene in the picture.
struct Camera {
    Vec2 pan{0};    ///< Of the view, to the right and up, in extents.
    float zoom = 1; ///< From 0.1 to 200; closer in, floats would make motion shake.

    bool operator==(const Camera&) const = default;
};

/// Layers that the user has shown (true) or hidden (false), by name. Others are as their scene has them.
using LayerSwitches = std::map<std::string, bool>;

/// How to look at a scene.
struct Shot {
    Camera camera;
    LayerSwitches layers;
    std::string title;        ///< Above the scene.
    std::string caption;      ///< Under it. Both wrap, and may hold line breaks.
    bool transparent = false; ///< No background.

    bool operator==(const Shot&) const = default;
};

} // namespace convoy
