#pragma once

#include <cstdint>
#include <filesystem>

namespace convoy {

enum class OutputKind : std::uint8_t { mp4, webm, gif, png, sequence, svg, trace, page };

/// What a file's name asks for. Throws UsageError if Convoy writes no such thing.
OutputKind output_kind(const std::filesystem::path& file);

/// Whether writing `output`, or any frame of it, would replace `file`.
bool overwrites(const std::filesystem::path& output, const std::filesystem::path& file);

/// The name of one frame of a sequence: %d or %0Nd in the file's own name gives way to the number.
std::filesystem::path frame_name(const std::filesystem::path& pattern, std::size_t frame);

} // namespace convoy
