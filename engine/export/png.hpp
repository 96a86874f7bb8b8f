#pragma once

#include <convoy/render/framebuffer.hpp>

#include <filesystem>

namespace convoy {

void write_png(const Image& image, const std::filesystem::path& file);

} // namespace convoy
