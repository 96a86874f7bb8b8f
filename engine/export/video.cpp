#include <convoy/export/video.hpp>

#include <convoy/core/error.hpp>
#include <convoy/core/text.hpp>
#include <convoy/export/yuv.hpp>

#include <fmt/format.h>

namespace convoy {

std::vector<std::string> ffmpeg_arguments(const std::filesystem::path& file, Size size, int fps) {
    // clang-format off
    return {"ffmpeg", "-v", "error", "-y",
            "-f", "rawvideo", "-pixel_format", "yuv420p", "-video_size", fmt::format("{}x{}", size.width, size.height),
            "-framerate", std::to_string(fps), "-i", "pipe:0",
            "-c:v", "libx264", "-preset", "veryfast", "-crf", "17", "-pix_fmt", "yuv420p",
            "-colorspace", "bt709", "-color_primaries", "bt709", "-color_trc", "bt709", "-color_range", "tv",
            "-movflags", "+faststart", "-f", "mp4",
            "file:" + file.string()}; // The prefix keeps a name from being read as an option or a protocol.
    // clang-format on
}

VideoWriter::VideoWriter(const std::filesystem::path& file, Size size, int fps) : file_(file), size_(size) {
    try {
        ffmpeg_ = std::make_unique<ChildProcess>(ffmpeg_arguments(file_.temporary(), even_size(size), fps));
    } catch (const std::system_error& error) {
        throw Error(
            fmt::format("{}: cannot start ffmpeg ({}); install it, or write frames with -o name%05d.png",
                        file.string(), error.code().message()));
    }
}

void VideoWriter::add(std::span<const std::uint8_t> pixels) {
    to_yuv420(pixels, size_, converted_);
    await_feeding();
    std::swap(converted_, being_fed_);
    feeding_ = std::async(std::launch::async, [this] { return ffmpeg_->feed(being_fed_); });
}

void VideoWriter::await_feeding() {
    if (feeding_.valid() && !feeding_.get()) {
        static_cast<void>(ffmpeg_->finish());
        fail();
    }
}

void VideoWriter::finish() {
    await_feeding();
    // ffmpeg can exit with 0 after failing to write the end of a file; at this log level it then says so.
    if (!ffmpeg_->finish() || !ffmpeg_->messages().empty())
        fail();
    file_.commit();
}

void VideoWriter::fail() const {
    const std::string said = shortened(ffmpeg_->messages(), 400);
    throw Error(fmt::format("{}: ffmpeg failed{}{}", file_.destination().string(), said.empty() ? "" : ": ",
                            trimmed(said)));
}

} // namespace convoy
