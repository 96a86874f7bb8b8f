#include "export/encoders.hpp"

#include "export/ffmpeg.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

namespace convoy {
namespace {

struct Encoder {
    OutputKind kind;
    std::string_view name;
    std::string_view options;
};

/// For each kind, the best first. Distributions that avoid patents leave out libx264. Its plainer search
/// for motion takes a quarter less time for the same picture, and gives a somewhat larger file.
constexpr std::array<Encoder, 5> encoders{{
    {OutputKind::mp4, "libx264", "-preset veryfast -crf 17 -x264-params me=dia:subme=1:weightp=0"},
    {OutputKind::mp4, "libopenh264", "-b:v 20M"},
    {OutputKind::mp4, "mpeg4", "-q:v 2"},
    {OutputKind::webm, "libvpx-vp9", "-deadline realtime -cpu-used 6 -row-mt 1 -crf 24 -b:v 0"},
    {OutputKind::webm, "libvpx", "-deadline realtime -cpu-used 6 -crf 8 -b:v 20M"},
}};

} // namespace

std::string choose_encoder(const std::filesystem::path& file, int fps, const NoteSink& warn) {
    const OutputKind kind = output_kind(file);
    Ffmpeg listing({"ffmpeg", "-hide_banner", "-encoders"}, file.string());
    Ffmpeg mp4_help({"ffmpeg", "-hide_banner", "-h", "muxer=mp4"}, file.string());
    const std::string installed = listing.finish();
    // An MP4 that counts its length in frames joins the next piece without a gap. ffmpeg 4 counts only in
    // milliseconds.
    const bool counts_frames = mp4_help.finish().find("-movie_timescale") != std::string::npos;
    const std::string container = kind == OutputKind::webm ? "-f webm"
                                  : counts_frames
                                      ? fmt::format("-movflags +faststart -movie_timescale {} -f mp4", fps)
                                      : "-movflags +faststart -f mp4";

    const std::string_view usual = std::ranges::find(encoders, kind, &Encoder::kind)->name;
    for (const Encoder& encoder : encoders) {
        if (encoder.kind != kind || installed.find(fmt::format(" {} ", encoder.name)) == std::string::npos)
            continue;
        if (encoder.name != usual && warn)
            warn(fmt::format(
                "{}: this ffmpeg lacks {}, so {} encodes the video{}", file.string(), usual, encoder.name,
                encoder.name == "mpeg4" ? ", which browsers do not play; they do play .webm" : ""));
        return fmt::format("-c:v {} {} {}", encoder.name, encoder.options, container);
    }
    throw Error(fmt::format("{}: this ffmpeg lacks {}, and any other encoder for such a file; install a "
                            "fuller one, or write frames to name%05d.png",
                            file.string(), usual));
}

} // namespace convoy
