#include "export/video.hpp"

#include "core/text.hpp"
#include "export/encoders.hpp"
#include "export/yuv.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <sstream>

namespace convoy {
namespace {

/// `options` are split at spaces. A name stays whole, and its prefix keeps it from being read as an option or
/// a protocol.
void add_words(std::vector<std::string>& command, const std::string& options,
               const std::filesystem::path& file) {
    std::istringstream words(options);
    for (std::string word; words >> word;)
        command.push_back(word);
    command.push_back("file:" + file.string());
}

// Without -xerror, ffmpeg exits with 0 after failing to write the end of a file.
std::string reading_frames(std::string_view format, Size size, int fps) {
    return fmt::format(
        "ffmpeg -v error -xerror -y -f rawvideo -pixel_format {} -video_size {}x{} -framerate {} -i pipe:0 ",
        format, size.width, size.height, fps);
}

} // namespace

std::vector<std::string> ffmpeg_arguments(const std::string& encoder, const std::filesystem::path& file,
                                          Size size, int fps) {
    // What to_yuv420() gives. It is declared for the input too, or ffmpeg 7 takes that for BT.601 and
    // converts it.
    const std::string colors =
        "yuv420p -color_range tv -colorspace bt709 -color_primaries bt709 -color_trc bt709 "
        "-chroma_sample_location center ";
    std::vector<std::string> command;
    add_words(command, reading_frames(colors, size, fps) + "-pix_fmt " + colors + encoder, file);
    return command;
}

int gif_rate(int fps) {
    return std::ranges::min({50, 25, 20, 10, 5, 4, 2, 1}, {},
                            [fps](int rate) { return std::abs(rate - fps); });
}

VideoWriter::VideoWriter(const std::filesystem::path& file, Size size, int fps, NoteSink warn)
    : file_(file), kind_(output_kind(file)), size_(size), fps_(fps), warn_(std::move(warn)) {
    if (kind_ != OutputKind::gif) {
        encoder_.emplace(
            ffmpeg_arguments(choose_encoder(file, fps, warn_), file_.temporary(), even_size(size), fps),
            file.string());
        return;
    }
    std::vector<std::string> command;
    add_words(command, reading_frames("rgba", size, fps) + "-vf palettegen -pix_fmt rgba -f rawvideo",
              palette_.emplace(file).temporary());
    fitter_.emplace(command, file.string());
}

void VideoWriter::add_to_palette(std::span<const std::uint8_t> pixels) {
    frame_.assign(pixels.begin(), pixels.end());
    fitter_->add(frame_);
}

void VideoWriter::add(std::span<const std::uint8_t> pixels) {
    if (!encoder_) {
        fitter_->finish();
        std::vector<std::string> command;
        add_words(command,
                  reading_frames("rgba", size_, fps_) + "-f rawvideo -pixel_format rgba -video_size 16x16 -i",
                  palette_->temporary());
        add_words(command, "-lavfi [0]vflip[up];[up][1]paletteuse=dither=none:diff_mode=rectangle -f gif",
                  file_.temporary());
        encoder_.emplace(command, file_.destination().string());
    }
    if (kind_ == OutputKind::gif)
        frame_.assign(pixels.begin(), pixels.end());
    else
        to_yuv420(pixels, size_, frame_);
    encoder_->add(frame_);
}

void VideoWriter::finish() {
    const std::string said = encoder_->finish();
    file_.commit();
    if (!said.empty() && warn_)
        warn_(fmt::format("{}: ffmpeg succeeded, but said: {}", file_.destination().string(),
                          trimmed(shortened(said, 400))));
}

} // namespace convoy
