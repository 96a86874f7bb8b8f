#pragma once

#include "export/output_name.hpp"

#include <convoy/read.hpp>

namespace convoy {

/// The options with which the installed ffmpeg best writes an MP4 or a WebM file, with spaces between them.
/// `warn` is told if the usual encoder is missing. Throws an Error that names `file` if there is none at all.
std::string choose_encoder(const std::filesystem::path& file, int fps, const NoteSink& warn);

} // namespace convoy
