#pragma once

#include <convoy/core/progress.hpp>
#include <convoy/export/trace.hpp>
#include <convoy/scene/scene.hpp>

#include <filesystem>
#include <functional>
#include <map>
#include <optional>
#include <span>
#include <string>

namespace convoy {

struct ExportOptions {
    int width = 1920;         ///< Pixels.
    int height = 1080;        ///< Pixels.
    int fps = 60;             ///< Frames a second.
    double duration = 0;      ///< Seconds to stretch the animation to; 0 keeps its own length.
    std::optional<double> at; ///< Seconds into the film, for a still; by default, see docs/recording.md.
    std::optional<FrameRange> frames;   ///< A part of the film; by default all of it.
    std::map<std::string, bool> layers; ///< Layers to show (true) or hide (false), by name.
    /// Called after each frame of a video or a sequence.
    std::function<void(std::size_t done, std::size_t total)> on_frame;
};

/// Writes a video (.mp4), a still (.png), every frame (name%05d.png) or a trace (.json). Needs no display.
/// Throws Error; an older file of the same name is then left as it was.
void write(const Scene& scene, const std::filesystem::path& file, const ExportOptions& options = {});

/// Throws at once for what would make write_outputs() fail whatever the scene.
void check_outputs(std::span<const std::filesystem::path> files, const ExportOptions& options);

/// Throws UsageError if `layers` names one that the scene lacks.
void check_layers(const Scene& scene, const std::map<std::string, bool>& layers);

/// As write(), drawing each frame once for all the files.
void write_outputs(const Scene& scene, std::span<const std::filesystem::path> files,
                   const ExportOptions& options, const Progress& progress);

} // namespace convoy
