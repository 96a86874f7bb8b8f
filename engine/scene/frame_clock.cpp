#include <convoy/scene/frame_clock.hpp>

#include <convoy/core/error.hpp>
#include <convoy/core/limits.hpp>

#include <fmt/format.h>

#include <cmath>

namespace convoy {

FrameClock::FrameClock(const Scene& scene, int fps, double seconds)
    : scene_duration_(scene.duration), fps_(fps), seconds_(seconds == 0 ? scene.duration : seconds) {
    constexpr int most_fps = 1000;
    if (fps < 1 || fps > most_fps)
        throw UsageError(fmt::format("--fps takes 1 to {}, not {}", most_fps, fps));
    if (!(seconds >= 0 && seconds <= limits::animation_seconds))
        throw UsageError(
            fmt::format("--duration takes seconds up to the limit of one hour, not {}", seconds));
    if (seconds_ > limits::animation_seconds)
        throw Error(fmt::format(
            "the animation would last {:.0f} s, past the limit of one hour; pass --duration", seconds_));
    frames_ = std::max(frames_, static_cast<std::size_t>(std::lround(seconds_ * fps)));
}

float FrameClock::time_of_frame(std::size_t frame) const {
    return static_cast<float>(static_cast<double>(frame) / static_cast<double>(frames_ - 1) *
                              scene_duration_);
}

float FrameClock::time_at(double seconds) const {
    return static_cast<float>(seconds / seconds_ * scene_duration_);
}

} // namespace convoy
