#pragma once

#include "export/ffmpeg.hpp"
#include "export/output_name.hpp"
#include "export/staged_file.hpp"
#include "render/camera.hpp"

#include <optional>

namespace convoy {

/// The command that encodes raw frames of `size` from its standard input, as to_yuv420() gives them, to MP4
/// or WebM. `encoder` comes from choose_encoder().
std::vector<std::string> ffmpeg_arguments(const std::string& encoder, const std::filesystem::path& file,
                                          Size size, int fps);

/// The rate nearest to `fps` that a GIF can hold: its frames last whole hundredths of a second, and viewers
/// slow down any that last less than two.
int gif_rate(int fps);

/// Encodes frames to MP4, WebM or GIF. All `pixels` are laid out as an Image's.
class VideoWriter {
public:
    VideoWriter(const std::filesystem::path& file, Size size, int fps, NoteSink warn);

    /// Before the first add(), a GIF needs some frames from all over the film, to fit its palette to.
    /// Fitting it to all would have ffmpeg hold the whole film in memory.
    void add_to_palette(std::span<const std::uint8_t> pixels);
    void add(std::span<const std::uint8_t> pixels);
    void finish();

private:
    StagedFile file_;
    OutputKind kind_;
    Size size_;
    int fps_;
    NoteSink warn_;
    std::optional<StagedFile> palette_; ///< Never committed.
    std::vector<std::uint8_t> frame_;
    std::optional<Ffmpeg> fitter_;
    std::optional<Ffmpeg> encoder_;
};

} // namespace convoy
