#include "support.hpp"

#include "core/random.hpp"
#include "methods/routeflow/bundling/forces.hpp"
#include "methods/routeflow/bundling/kernels.hpp"
#include "methods/routeflow/bundling/neighbours.hpp"
#include "methods/routeflow/bundling/portion.hpp"
#include "methods/routeflow/prepare.hpp"

#include <hwy/targets.h>

using namespace convoy;
using namespace convoy::routeflow;
using doctest::Approx;

namespace {

std::vector<Path> random_paths(std::size_t count, std::uint32_t seed) {
    Random random(seed);
    std::vector<Path> paths(count);
    for (Path& path : paths)
        path = make_path(Polyline{{random.uniform(0, 0.3), random.uniform()},
                                  {0.5, random.uniform()},
                                  {random.uniform(0.7, 1), random.uniform()}});
    return paths;
}

Path level_line(float y, float from = 0, float to = 1) {
    return make_path(Polyline{{from, y}, {to, y}});
}

/// The textbook table, in doubles.
double scalar_dtw(const Path& a, const Path& b) {
    using Cell = std::pair<double, double>; // Cost, and the pairs aligned.
    std::vector table(control_points + 1, std::vector(control_points + 1, Cell{1e30, 0}));
    table[0][0] = {0, 0};
    for (std::size_t i = 1; i <= control_points; ++i) {
        for (std::size_t j = 1; j <= control_points; ++j) {
            const Cell best = std::min({table[i - 1][j - 1], table[i - 1][j], table[i][j - 1]});
            table[i][j] = {best.first + glm::distance(DVec2(a[i - 1]), DVec2(b[j - 1])), best.second + 1};
        }
    }
    return table.back().back().first / table.back().back().second;
}

/// Equation 1 as the paper prints it, summed over the points of v.
DVec2 scalar_attraction(const HeadedPath& u, std::size_t i, const HeadedPath& v, double eta) {
    DVec2 force(0);
    for (std::size_t j = 0; j < control_points; ++j) {
        const DVec2 gap = DVec2(v.points[j]) - DVec2(u.points[i]);
        if (glm::dot(u.headings[i], v.headings[j]) > heading_agreement)
            force += eta * gap / (control_points * std::pow(eta * eta + glm::dot(gap, gap), 2));
    }
    return force;
}

/// The y of the middle of a path at y = 0, after the forces between it and `other`.
float middle_after_forces(const Path& other, ForceWeights weights) {
    const std::vector paths{level_line(0), other};
    return apply_forces({paths, paths, {1, 1}}, find_neighbours(paths, 1), weights, Progress())[0]
        .y[control_points / 2];
}

} // namespace

TEST_CASE("the vector kernels match scalar ones, and each other to the bit, on every instruction set") {
    const std::vector<Path> paths = random_paths(38, 1);
    std::vector<const Path*> others(paths.size());
    std::ranges::transform(paths, others.begin(), [](const Path& path) { return &path; });
    std::vector<float> first_results;
    for (const std::int64_t target : hwy::SupportedAndGeneratedTargets()) {
        INFO(std::string(hwy::TargetName(target)));
        hwy::SetSupportedTargetsForTest(target);
        std::vector<float> results(paths.size());
        dtw_distances(paths[0], others, results);
        const HeadedPath u{paths[0], paths[0].headings()};
        for (std::size_t p = 0; p < paths.size(); ++p) {
            CHECK(results[p] == Approx(scalar_dtw(paths[0], paths[p])).epsilon(1e-5));
            const HeadedPath v{paths[p], paths[p].headings()};
            Pull pull;
            add_attraction(u, v, 0.02F, 1, pull);
            for (std::size_t i = 0; i < control_points; ++i) {
                const DVec2 expected = scalar_attraction(u, i, v, 0.02);
                CHECK(glm::distance(DVec2(pull.force[i]), expected) <= 1e-4 * (1 + glm::length(expected)));
                results.insert(results.end(), {pull.force.x[i], pull.force.y[i], pull.stiffness[i]});
            }
        }
        if (first_results.empty())
            first_results = results;
        CHECK(results == first_results);
    }
    hwy::SetSupportedTargetsForTest(0);
}

TEST_CASE("the neighbours are nearly all those that trying all pairs finds") {
    constexpr std::size_t k = 5;
    const std::vector<Path> paths = random_paths(200, 2);
    const Ragged<Index> neighbours = find_neighbours(paths, k);
    std::ptrdiff_t found = 0;
    for (Index u = 0; u < paths.size(); ++u) {
        std::vector<std::pair<double, Index>> ranked;
        for (Index v = 0; v < paths.size(); ++v)
            ranked.emplace_back(scalar_dtw(paths[u], paths[v]), v);
        std::ranges::sort(ranked);
        for (std::size_t rank = 1; rank <= k; ++rank)
            found += std::ranges::count(neighbours[u], ranked[rank].second);
    }
    CHECK(found >= 990);
}

TEST_CASE("spring and anchor forces are equations 2 and 3") {
    Path path = level_line(0);
    path.y[4] = 0.25F;
    CHECK(spring_force(path, 4).y == Approx(16 * -0.5));
    CHECK(anchor_stiffness({0, 0}, {0, 0.015F}) * 0.015F == Approx(3 * 3)); // 0.015 is 3 units of 1/200.
}

TEST_CASE("forces draw like paths together, as far as springs and anchors let them") {
    constexpr ForceWeights usual{5, 1, 0.01F};
    CHECK(middle_after_forces(level_line(0.02F), usual) == Approx(0.01).epsilon(0.001));
    CHECK(middle_after_forces(level_line(0.02F, 1, 0), usual) == 0); // The opposite way.
    const float pulled = middle_after_forces(level_line(0.05F), usual);
    CHECK(pulled > 0.002F);
    CHECK(middle_after_forces(level_line(0.05F), {5, 100, 0.01F}) < pulled / 2);

    std::vector<Path> kinked{level_line(0)};
    kinked[0].y[8] = 0.05F;
    const auto kink = [&](float alpha) {
        return apply_forces({kinked, kinked, {1}}, find_neighbours(kinked, 1), {alpha, 1, 0.01F},
                            Progress())[0]
            .y[8];
    };
    CHECK(kink(0) == 0.05F);
    CHECK(kink(50) < kink(5) - 0.005F);
}

TEST_CASE("the shared portion is where paths are near and head the same way") {
    // Control points are 0.1 apart; those from x = 0.5 to 1 lie beside the other path.
    const Portion portion = shared_portion(level_line(0, 0, 1.5F), level_line(0.01F, 0.5F, 1), 0.02F);
    CHECK(portion.first == 5);
    CHECK(portion.count == 6);
    CHECK(portion.beside[7] == Approx(6));
    CHECK(shared_portion(level_line(0), level_line(0.01F, 1, 0), 0.02F).count == 0);
    CHECK(shared_portion(level_line(0), level_line(0.03F), 0.02F).count == 0);
}

TEST_CASE("noise filtering drops a lone wild fix, but not a gap or a round trip") {
    const Polyline steady{{0, 0}, {1, 0}, {2, 0}, {3, 0}, {4, 0}, {5, 0}};
    Polyline noisy = steady;
    noisy.insert(noisy.begin() + 3, {{2, 0}, {2.5F, 80}});
    CHECK(filter_noise(noisy) == steady);
    const Polyline gap{{0, 0}, {1, 0}, {2, 0}, {50, 0}, {100, 0}, {101, 0}, {102, 0}};
    CHECK(filter_noise(gap) == gap);
    const Polyline there_and_back{{0, 0}, {9, 0}, {0, 0}};
    CHECK(filter_noise(there_and_back) == there_and_back);
}
