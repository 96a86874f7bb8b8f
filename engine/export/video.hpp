#pragma once

#include <convoy/export/child_process.hpp>
#include <convoy/export/staged_file.hpp>
#include <convoy/render/framebuffer.hpp>

#include <future>

namespace convoy {

/// The command that encodes raw frames of `size` from its standard input, as to_yuv420() gives them.
std::vector<std::string> ffmpeg_arguments(const std::filesystem::path& file, Size size, int fps);

/// Encodes frames to an MP4 file with the ffmpeg program.
class VideoWriter {
public:
    VideoWriter(const std::filesystem::path& file, Size size, int fps);

    /// `pixels` are laid out as an Image's. Another thread feeds them to ffmpeg while the next frame is
    /// drawn.
    void add(std::span<const std::uint8_t> pixels);
    void finish();

private:
    void await_feeding();
    [[noreturn]] void fail() const;

    StagedFile file_;
    Size size_;
    std::unique_ptr<ChildProcess> ffmpeg_;
    std::vector<std::uint8_t> converted_;
    std::vector<std::uint8_t> being_fed_;
    std::future<bool> feeding_; ///< Last, so that it ends before what it uses.
};

} // namespace convoy
