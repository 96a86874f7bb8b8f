#include "benchmarks.hpp"

#include <convoy/convoy.hpp>
#include <convoy/data/planted_hotspots.hpp>
#include <convoy/io/samples.hpp>
#include <convoy/render/headless_context.hpp>
#include <convoy/render/renderer.hpp>

namespace convoy::bench {
namespace {

void solve(benchmark::State& state, const Trajectories& data) {
    for ([[maybe_unused]] auto iteration : state)
        benchmark::DoNotOptimize(route_flow(data));
    state.counters["tracks"] = static_cast<double>(data.size());
}

void draw(benchmark::State& state, const Scene& scene) {
    const HeadlessContext context;
    Renderer renderer;
    const Framebuffer target(Size{});
    renderer.upload(scene);
    renderer.draw(target, 0);
    glFinish();
    float share = 0;
    for ([[maybe_unused]] auto iteration : state) {
        share = std::fmod(share + 0.618F, 1.0F); // Spreads any number of frames evenly over the film.
        renderer.draw(target, share * scene.duration);
        glFinish();
    }
}

Trajectories storms() {
    return parse_trajectories(samples::storms(), {});
}

} // namespace

void add_route_benchmarks(const std::vector<std::filesystem::path>& files) {
    for (const std::filesystem::path& file : files)
        add("routes/solve/" + file.stem().string(),
            [file](benchmark::State& state) { solve(state, read_trajectories(file)); });
    add("routes/solve/storms", [](benchmark::State& state) { solve(state, storms()); });
    for (const std::size_t tracks : {1000U, 10'000U})
        add("routes/solve/planted/" + std::to_string(tracks), [tracks](benchmark::State& state) {
            solve(state, generate_planted_hotspots({2, 2, 2, tracks, 1}).trajectories);
        });
    add("routes/draw/storms", [](benchmark::State& state) { draw(state, route_flow(storms())); });
}

} // namespace convoy::bench
