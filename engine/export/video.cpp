#include <convoy/export/video.hpp>

#include <convoy/core/error.hpp>
#include <convoy/core/text.hpp>

#include <fmt/format.h>

namespace convoy {
namespace {

std::vector<std::string> ffmpeg_arguments(const std::filesystem::path& file, Size size, int fps) {
    // Frames come bottom row first. 4:2:0 needs even sides, so an odd one gains a pixel.
    const std::string filters =
        fmt::format("vflip,scale={}:{}:out_color_matrix=bt709:out_range=tv,format=yuv420p",
                    size.width + size.width % 2, size.height + size.height % 2);
    // clang-format off
    return {"ffmpeg", "-v", "error", "-y",
            "-f", "rawvideo", "-pixel_format", "rgba", "-video_size", fmt::format("{}x{}", size.width, size.height),
            "-framerate", std::to_string(fps), "-i", "pipe:0",
            "-vf", filters, "-c:v", "libx264", "-preset", "veryfast", "-crf", "17",
            "-colorspace", "bt709", "-color_primaries", "bt709", "-color_trc", "bt709", "-color_range", "tv",
            "-movflags", "+faststart", "-f", "mp4",
            "file:" + file.string()}; // The prefix keeps a name from being read as an option or a protocol.
    // clang-format on
}

} // namespace

VideoWriter::VideoWriter(const std::filesystem::path& file, Size size, int fps) : file_(file) {
    try {
        ffmpeg_ = std::make_unique<ChildProcess>(ffmpeg_arguments(file_.temporary(), size, fps));
    } catch (const std::system_error& error) {
        throw Error(
            fmt::format("{}: cannot start ffmpeg ({}); install it, or write frames with -o name%05d.png",
                        file.string(), error.code().message()));
    }
}

void VideoWriter::add(const Image& frame) {
    if (!ffmpeg_->feed(frame.pixels)) {
        static_cast<void>(ffmpeg_->finish());
        fail();
    }
}

void VideoWriter::finish() {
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
