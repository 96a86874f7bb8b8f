#include <convoy/export/outputs.hpp>

#include <convoy/core/limits.hpp>
#include <convoy/core/text.hpp>
#include <convoy/export/output_name.hpp>
#include <convoy/export/png.hpp>
#include <convoy/export/video.hpp>
#include <convoy/render/headless_context.hpp>
#include <convoy/render/read_back.hpp>
#include <convoy/render/renderer.hpp>

#include <fmt/format.h>

#include <algorithm>
#include <list>
#include <set>

namespace convoy {
namespace {

using Paths = std::vector<std::filesystem::path>;

Paths of_kind(std::span<const std::filesystem::path> files, OutputKind kind) {
    Paths chosen;
    std::ranges::copy_if(files, std::back_inserter(chosen),
                         [kind](const auto& file) { return output_kind(file) == kind; });
    return chosen;
}

FrameRange chosen_frames(const FrameClock& clock, const ExportOptions& options) {
    const FrameRange range = options.frames.value_or(FrameRange{0, clock.frames()});
    if (range.first >= std::min(range.end, clock.frames()))
        throw UsageError(fmt::format("--frames {}:{} holds none of the frames, which are 0:{}", range.first,
                                     range.end, clock.frames()));
    return {range.first, std::min(range.end, clock.frames())};
}

float still_time(const Scene& scene, const FrameClock& clock, const ExportOptions& options) {
    if (!options.at)
        return scene.poster;
    if (!(*options.at >= 0 && *options.at <= clock.seconds() + 0.01))
        throw UsageError(fmt::format("--at {} is outside the animation, which lasts {:.2f} s", *options.at,
                                     clock.seconds()));
    return clock.time_at(*options.at);
}

/// Draws a scene without a display.
class Darkroom {
public:
    Darkroom(const Scene& scene, const ExportOptions& options)
        : target_({options.width, options.height}), shot_{{}, options.layers} {
        renderer_.upload(scene);
    }

    const Framebuffer& expose(float time) {
        renderer_.draw(target_, time, shot_);
        return target_;
    }

private:
    HeadlessContext context_;
    Renderer renderer_;
    Framebuffer target_;
    Shot shot_;
};

} // namespace

void check_outputs(std::span<const std::filesystem::path> files, const ExportOptions& options) {
    if (std::min(options.width, options.height) < 1 ||
        std::max(options.width, options.height) > limits::pixels_a_side)
        throw UsageError(fmt::format("--size takes from 1 to the limit of {} px a side, not {}x{}",
                                     limits::pixels_a_side, options.width, options.height));
    static_cast<void>(FrameClock(Scene(), options.fps, options.duration));
    for (const std::filesystem::path& file : files) {
        output_kind(file);
        const StagedFile trial(file);
    }
}

void check_layers(const Scene& scene, const std::map<std::string, bool>& layers) {
    std::set<std::string> names;
    for (const Layer& layer : scene.layers)
        if (!layer.name.empty())
            names.insert(layer.name);
    // Whether a scene has these depends on its data, which a script that hides them cannot know.
    const std::set<std::string_view> occasional{"labels", "legend", "map"};
    for (const auto& [name, shown] : layers)
        if (!names.contains(name) && (shown || !occasional.contains(name)))
            throw UsageError(fmt::format("--{}: no layer {}; this scene has {}", shown ? "show" : "hide",
                                         in_quotes(name), fmt::join(names, ", ")));
}

void write_outputs(const Scene& scene, std::span<const std::filesystem::path> files,
                   const ExportOptions& options, const Progress& progress) {
    check_outputs(files, options);
    check_layers(scene, options.layers);
    const FrameClock clock(scene, options.fps, options.duration);
    const FrameRange range = chosen_frames(clock, options);
    const float moment = still_time(scene, clock, options);

    const Paths traces = of_kind(files, OutputKind::trace);
    for (const std::filesystem::path& file : traces)
        write_trace(scene, clock, range, file, progress);
    if (traces.size() == files.size())
        return;

    Darkroom darkroom(scene, options);
    for (const std::filesystem::path& file : of_kind(files, OutputKind::still)) {
        Image image;
        darkroom.expose(moment).read(image);
        write_png(image, file);
    }

    const Paths sequences = of_kind(files, OutputKind::sequence);
    const Size size{options.width, options.height};
    std::list<VideoWriter> videos;
    for (const std::filesystem::path& file : of_kind(files, OutputKind::video))
        videos.emplace_back(file, size, options.fps);
    if (videos.empty() && sequences.empty())
        return;
    std::size_t done = 0;
    ReadBack read_back(size, [&](std::span<const std::uint8_t> pixels) {
        for (VideoWriter& video : videos)
            video.add(pixels);
        for (const std::filesystem::path& pattern : sequences)
            write_png({size, {pixels.begin(), pixels.end()}}, frame_name(pattern, range.first + done));
        if (++done; options.on_frame)
            options.on_frame(done, range.end - range.first);
    });
    for (std::size_t frame = range.first; frame < range.end; ++frame) {
        progress.throw_if_cancelled();
        read_back.add(darkroom.expose(clock.time_of_frame(frame)));
    }
    read_back.finish();
    for (VideoWriter& video : videos)
        video.finish();
}

void write(const Scene& scene, const std::filesystem::path& file, const ExportOptions& options) {
    write_outputs(scene, {&file, 1}, options, Progress());
}

} // namespace convoy
