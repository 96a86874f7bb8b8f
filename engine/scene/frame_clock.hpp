#pragma once

#include "scene/scene.hpp"

#include <cstddef>

namespace convoy {

/// The frames of a film. The first shows the very start of the scene, and the last its very end.
class FrameClock {
public:
    /// `seconds` stretches the scene to that length; 0 keeps its own. Each end is shown for `hold` seconds
    /// more. Throws past the limit of one hour.
    FrameClock(const SceneData& scene, int fps, double seconds = 0, double hold = 0);

    [[nodiscard]] int fps() const { return fps_; }
    [[nodiscard]] std::size_t frames() const { return moving_frames_ + 2 * held_frames_; }
    /// With the holds.
    [[nodiscard]] double seconds() const { return seconds_ + 2 * hold_; }

    /// The scene's time in a frame.
    [[nodiscard]] float time_of_frame(std::size_t frame) const;
    /// The scene's time `seconds` into the film.
    [[nodiscard]] float time_at(double seconds) const;

private:
    float scene_duration_;
    int fps_;
    double seconds_;
    double hold_;
    std::size_t moving_frames_ = 2;
    std::size_t held_frames_ = 0;
};

} // namespace convoy
