#include "benchmarks.hpp"

#include "export/video.hpp"
#include "export/yuv.hpp"
#include "io/readers/assets.hpp"
#include "render/headless_context.hpp"
#include "render/renderer.hpp"
#include "scene/frame_clock.hpp"

#include "export/encoders.hpp"
#include "scene/scene_handle.hpp"
#include <convoy/convoy.hpp>

#include <fmt/format.h>

namespace convoy::bench {
namespace {

/// Five seconds in the middle of the storms, with a change of group.
constexpr FrameRange filmed{600, 900};

std::filesystem::path scratch_file(const char* name) {
    return std::filesystem::temp_directory_path() / name;
}

void count_frames(benchmark::State& state) {
    state.counters["frames"] = {static_cast<double>(filmed.end - filmed.first),
                                benchmark::Counter::kIsIterationInvariantRate};
    std::filesystem::remove(scratch_file("convoy-bench.mp4"));
}

/// The baseline: the same frames, ready in memory, through ffmpeg with the same settings. They are either as
/// they were drawn, or converted to YUV already.
void encode_alone(benchmark::State& state, bool as_drawn) {
    const SceneData scene = *route_flow(storms()).data;
    const FrameClock clock(scene, 60);
    std::vector<std::vector<std::uint8_t>> frames;
    {
        const HeadlessContext context;
        Renderer renderer;
        const Framebuffer target(Size{});
        renderer.upload(scene);
        for (std::size_t frame = filmed.first; frame < filmed.end; ++frame) {
            Image image;
            renderer.draw(target, clock.time_of_frame(frame));
            target.read(image);
            if (as_drawn)
                frames.push_back(std::move(image.pixels));
            else
                to_yuv420(image.pixels, image.size, frames.emplace_back());
        }
    }
    std::vector<std::string> arguments =
        ffmpeg_arguments(choose_encoder("bench.mp4", 60, {}), scratch_file("convoy-bench.mp4"), {}, 60);
    if (as_drawn)
        *(std::ranges::find(arguments, "-pixel_format") + 1) = "rgba";
    for ([[maybe_unused]] auto iteration : state) {
        ChildProcess ffmpeg(arguments);
        if (!std::ranges::all_of(frames, [&](const auto& frame) { return ffmpeg.feed(frame); }) ||
            !ffmpeg.finish())
            state.SkipWithError("ffmpeg failed");
    }
    count_frames(state);
}

void read_table(benchmark::State& state) {
    const std::string sample = read_asset("storms.csv").text;
    const std::filesystem::path path = scratch_file("convoy-bench.csv");
    StagedFile file(path);
    const std::size_t header = sample.find('\n') + 1;
    file.write(std::string_view(sample).substr(0, header));
    for (int copy = 0; copy < 200; ++copy) // About 110 MB, and 100,000 tracks.
        for (std::size_t start = header; start < sample.size(); start = sample.find('\n', start) + 1)
            file.write(fmt::format(
                "{} {}", copy, std::string_view(sample).substr(start, sample.find('\n', start) + 1 - start)));
    file.commit();
    for ([[maybe_unused]] auto iteration : state)
        benchmark::DoNotOptimize(read_trajectories(path));
    state.counters["MB"] = {static_cast<double>(std::filesystem::file_size(path)) / 1e6,
                            benchmark::Counter::kIsIterationInvariantRate};
    std::filesystem::remove(path);
}

} // namespace

void add_file_benchmarks() {
    add("video/convoy", [](benchmark::State& state) {
        const SceneData scene = *route_flow(storms()).data;
        ExportOptions options;
        options.frames = filmed;
        for ([[maybe_unused]] auto iteration : state)
            write(make_handle(scene), scratch_file("convoy-bench.mp4"), options);
        count_frames(state);
    });
    add("video/ffmpeg_alone/rgba", [](benchmark::State& state) { encode_alone(state, true); });
    add("video/ffmpeg_alone/yuv", [](benchmark::State& state) { encode_alone(state, false); });
    add("read/csv", read_table);
}

} // namespace convoy::bench
