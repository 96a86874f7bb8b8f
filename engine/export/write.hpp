#pragma once

#include "render/shot.hpp"
#include "scene/scene.hpp"

#include <filesystem>
#include <functional>
#include <optional>

namespace convoy {

/// Frames from `first` up to, but not including, `end`.
struct FrameRange {
    std::size_t first = 0;
    std::size_t end = 0;
};

struct ExportOptions : Shot {
    int width = 1920;         ///< Pixels.
    int height = 1080;        ///< Pixels.
    int fps = 60;             ///< Frames a second. A GIF takes the nearest rate that it can hold.
    double duration = 0;      ///< Seconds to stretch the animation to; 0 keeps its own length.
    double hold = 0;          ///< Seconds more for which the first and the last frame stay.
    std::optional<double> at; ///< Seconds into the film, for a still; by default, see docs/recording.md.
    std::optional<FrameRange> frames; ///< A part of the film; by default all of it.
    /// Called after each frame of a video or a sequence, on a thread of write()'s own.
    std::function<void(std::size_t done, std::size_t total)> on_frame;
};

/// Writes a video (.mp4, .webm, .gif), a still (.png, .svg), every frame (name%05d.png) or a trace (.json).
/// Needs no display, and leaves the caller's GL context alone. Throws Error; an older file of the same name
/// is then left as it was.
void write(const SceneData& scene, const std::filesystem::path& file, const ExportOptions& options = {});

} // namespace convoy
