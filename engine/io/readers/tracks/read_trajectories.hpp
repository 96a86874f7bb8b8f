#pragma once

#include "data/trajectories.hpp"
#include "io/text/source.hpp"

#include <convoy/read.hpp>

#include <filesystem>
#include <span>

namespace convoy {

/// The tracks of several files together. Each id is prefixed with its file's name, which is also the
/// attribute "file".
Trajectories read_trajectory_files(std::span<const std::filesystem::path> files, const ReadOptions& options);

/// As read_trajectories(), from text in memory.
Trajectories parse_trajectories(Source source, const ReadOptions& options);

} // namespace convoy
