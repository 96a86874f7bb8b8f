#pragma once

#include "core/progress.hpp"
#include "scene/frame_clock.hpp"
#include "scene/scene.hpp"

#include <convoy/output.hpp>

#include <filesystem>

namespace convoy {

/// Writes every object's position in every frame of `range` as JSON; docs/formats.md has the format.
void write_trace(const SceneData& scene, const FrameClock& clock, FrameRange range,
                 const std::filesystem::path& file, const Progress& progress);

} // namespace convoy
