#pragma once

#include <convoy/export/child_process.hpp>
#include <convoy/export/staged_file.hpp>
#include <convoy/render/framebuffer.hpp>

namespace convoy {

/// Encodes frames to an MP4 file with the ffmpeg program.
class VideoWriter {
public:
    VideoWriter(const std::filesystem::path& file, Size size, int fps);

    void add(const Image& frame);
    void finish();

private:
    [[noreturn]] void fail() const;

    StagedFile file_;
    std::unique_ptr<ChildProcess> ffmpeg_;
};

} // namespace convoy
