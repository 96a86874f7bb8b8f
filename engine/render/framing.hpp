#pragma once

#include "render/camera.hpp"
#include "render/fonts.hpp"
#include "scene/scene.hpp"

// Where things go in a picture, for whatever draws it.
namespace convoy {

bool is_shown(const LayerSettings& layer, const LayerSwitches& switches);

/// A shot's title and caption, set for one size of picture.
struct Titles {
    SceneData scene;  ///< Its layers are pinned to the whole picture.
    Box content_area; ///< What they leave for the animation, in pixels.
};

Titles set_titles(const Shot& shot, Size size, const Colors& colors, float text_scale, Fonts& fonts);

/// The most `room` that any layer on show asks for.
template <class Layers>
Vec2 room_wanted(const Layers& layers, const LayerSwitches& switches) {
    Vec2 room(0);
    for (const LayerSettings& layer : layers)
        room = is_shown(layer, switches) && !layer.overlays ? glm::max(room, layer.room) : room;
    return room;
}

/// How one picture places the layers of one scene.
struct Framing {
    Box content_area;
    View view;
    float pixel;    ///< As pixel_scale() gives it.
    float zoom = 1; ///< Of the camera that gave `view`.

    [[nodiscard]] View view_of(const LayerSettings& layer) const;
    /// Pixels to one unit of the radius of its circles.
    [[nodiscard]] float radius_unit(const LayerSettings& layer) const {
        return layer.scene_radii ? view.scale / zoom : view_of(layer).scale;
    }
    /// The pixels that the layer may touch.
    [[nodiscard]] Box area_of(const LayerSettings& layer) const;
};

} // namespace convoy
