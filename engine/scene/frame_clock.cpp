#include "scene/frame_clock.hpp"

#include "core/limits.hpp"

#include <convoy/error.hpp>

#include <fmt/format.h>

#include <cmath>

namespace convoy {

FrameClock::FrameClock(const SceneData& scene, int fps, double seconds, double hold)
    : scene_duration_(scene.duration), fps_(fps), seconds_(seconds == 0 ? scene.duration : seconds),
      hold_(hold) {
    constexpr int most_fps = 1000;
    if (fps < 1 || fps > most_fps)
        throw UsageError(fmt::format("⟦fps⟧ takes 1 to {}, not {}", most_fps, fps));
    if (!(seconds >= 0 && seconds <= limits::animation_seconds))
        throw UsageError(
            fmt::format("⟦duration⟧ takes seconds up to the limit of one hour, not {}", seconds));
    if (!(hold >= 0))
        throw UsageError(fmt::format("⟦hold⟧ takes seconds from 0 up, not {}", hold));
    if (this->seconds() > limits::animation_seconds)
        throw Error(fmt::format(
            "the animation would last {:.0f} s or more, past the limit of one hour; pass ⟦duration⟧",
            this->seconds()));
    moving_frames_ = std::max(moving_frames_, static_cast<std::size_t>(std::lround(seconds_ * fps)));
    held_frames_ = static_cast<std::size_t>(std::lround(hold * fps));
}

float FrameClock::time_of_frame(std::size_t frame) const {
    const std::size_t moving = std::min(frame - std::min(frame, held_frames_), moving_frames_ - 1);
    return static_cast<float>(static_cast<double>(moving) / static_cast<double>(moving_frames_ - 1) *
                              scene_duration_);
}

float FrameClock::time_at(double seconds) const {
    return static_cast<float>(std::clamp((seconds - hold_) / seconds_, 0.0, 1.0) * scene_duration_);
}

} // namespace convoy
