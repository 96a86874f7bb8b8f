#include "methods/routeflow/bundling/forces.hpp"

#include "core/parallel.hpp"
#include "methods/routeflow/bundling/kernels.hpp"

namespace convoy::routeflow {
namespace {

constexpr int iterations = 20;
constexpr float longest_move = 0.01F;

// Each point moves by its force over the stiffness of all that holds it. That is stable at any weights, and
// settles in far fewer iterations than a fixed step. Half that move lets two paths meet instead of swapping.
Path moved(const Path& path, const Path& anchor, const Pull& pull, ForceWeights weights) {
    constexpr float damping = 300; // Keeps a point that nothing holds from racing off.
    Path result = path;
    for (std::size_t i = 1; i + 1 < control_points; ++i) {
        const float anchoring = weights.beta * anchor_stiffness(path[i], anchor[i]);
        const Vec2 force =
            pull.force[i] + weights.alpha * spring_force(path, i) + anchoring * (anchor[i] - path[i]);
        const float stiffness =
            pull.stiffness[i] + weights.alpha * 2 * control_points + 2 * anchoring + damping;
        const Vec2 move = force / (2 * stiffness);
        result.set(i, path[i] + move * (longest_move / std::max(glm::length(move), longest_move)));
    }
    return result;
}

} // namespace

Vec2 spring_force(const Path& path, std::size_t i) {
    return static_cast<float>(control_points) * (path[i + 1] + path[i - 1] - 2.0F * path[i]);
}

float anchor_stiffness(Vec2 point, Vec2 anchor) {
    constexpr float unit = 1.0F / 200;
    return glm::distance(point, anchor) / (unit * unit);
}

std::vector<Path> apply_forces(const ForceProblem& problem, const Ragged<Index>& neighbours,
                               ForceWeights weights, const Progress& progress) {
    std::vector<HeadedPath> now;
    now.reserve(problem.paths.size());
    for (const Path& path : problem.paths)
        now.push_back({path, path.headings()});
    std::vector<HeadedPath> next(now.size());
    for (int iteration = 0; iteration < iterations; ++iteration) {
        progress.throw_if_cancelled();
        parallel_for(now.size(), 32, [&](std::size_t u) {
            Pull pull;
            for (const Index v : neighbours[u]) { // Of two unequal paths, the lighter gives way.
                const float weight = 2 * problem.masses[v] / (problem.masses[u] + problem.masses[v]);
                add_attraction(now[u], now[v], weights.eta, weight, pull);
            }
            const Path path = moved(now[u].points, problem.anchors[u], pull, weights);
            next[u] = {path, path.headings()};
        });
        std::swap(now, next);
    }
    std::vector<Path> paths(now.size());
    std::ranges::transform(now, paths.begin(), &HeadedPath::points);
    return paths;
}

} // namespace convoy::routeflow
