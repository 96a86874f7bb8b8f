#include "metrics/path_metrics.hpp"

#include "core/parallel.hpp"
#include "core/polyline.hpp"
#include "scene/sample.hpp"

#include <unordered_set>
#include <utility>

namespace convoy {
namespace {

float warping_cost(const Polyline& a, const Polyline& b) {
    constexpr float unreached = std::numeric_limits<float>::infinity();
    std::vector<float> row(b.size() + 1, unreached);
    row[0] = 0;
    for (const Vec2 point : a) {
        float diagonal = std::exchange(row[0], unreached);
        for (std::size_t j = 1; j < row.size(); ++j)
            diagonal = std::exchange(row[j], glm::distance(point, b[j - 1]) +
                                                 std::min({diagonal, row[j], row[j - 1]}));
    }
    return row.back();
}

std::size_t ink(const Ragged<Vec2>& paths) {
    constexpr float pixels = 1024;
    constexpr float samples_a_pixel = 4;
    constexpr float most_samples = 1e6F;
    std::unordered_set<std::int64_t> touched;
    for (std::size_t i = 0; i < paths.size(); ++i) {
        const float samples = std::min(path_length(paths[i]) * pixels * samples_a_pixel, most_samples);
        for (const Vec2 point : resample(paths[i], static_cast<std::size_t>(samples) + 2)) {
            const Vec2 pixel = glm::floor(point * pixels);
            touched.insert(static_cast<std::int64_t>(pixel.x) * (std::int64_t{1} << 32U) +
                           static_cast<std::int64_t>(pixel.y));
        }
    }
    return touched.size();
}

} // namespace

Ragged<Vec2> travelled_paths(const SceneData& scene, const FrameClock& clock) {
    Ragged<Vec2> paths;
    Polyline places(clock.frames());
    for (const SceneObject& object : scene.objects) {
        for (std::size_t frame = 0; frame < places.size(); ++frame)
            places[frame] = sample_point(scene, object.point, clock.time_of_frame(frame));
        paths.add(simplify(places, 2e-5F));
    }
    return paths;
}

double deviation(const Ragged<Vec2>& originals, const Ragged<Vec2>& paths) {
    constexpr std::size_t points = 50;
    std::vector<double> costs(paths.size());
    parallel_for(costs.size(), 16, [&](std::size_t i) {
        costs[i] = warping_cost(resample(originals[i], points), resample(paths[i], points));
    });
    return std::accumulate(costs.begin(), costs.end(), 0.0) / static_cast<double>(points * costs.size());
}

double ink_ratio(const Ragged<Vec2>& originals, const Ragged<Vec2>& paths) {
    return static_cast<double>(ink(paths)) / static_cast<double>(ink(originals));
}

} // namespace convoy
