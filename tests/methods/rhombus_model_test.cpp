#include "support.hpp"

#include "core/random.hpp"
#include "methods/rhombus/angle_cover.hpp"
#include "methods/rhombus/forced_distance.hpp"
#include "methods/rhombus/solver.hpp"
#include "synthetic/scenarios.hpp"

#include <numbers>
#include <set>

using namespace convoy;
using namespace convoy::rhombus;
using doctest::Approx;

namespace {

constexpr double degree = std::numbers::pi / 180;

/// Tries every set of arcs that start at an edge. Angles are whole degrees, so nothing is rounded.
int fewest_arcs(const std::vector<int>& angles, int alpha) {
    int fewest = 99;
    for (unsigned chosen = 1; chosen < 1U << angles.size(); ++chosen) {
        const auto covered = [&](int angle) {
            for (std::size_t i = 0; i < angles.size(); ++i)
                if ((chosen >> i & 1U) != 0 && (angle - angles[i] + 360) % 360 <= alpha)
                    return true;
            return false;
        };
        if (std::popcount(chosen) < fewest && std::ranges::all_of(angles, covered))
            fewest = std::popcount(chosen);
    }
    return fewest;
}

Polyline random_points(std::size_t count, double side, Random& random) {
    Polyline points(count);
    for (Vec2& point : points)
        point = {random.uniform(0, side), random.uniform(0, side)};
    return points;
}

/// Within a rhombus, the distance from its axis is at most tan(α/2) times that from the nearer tip.
bool in_rhombus(Vec2 point, Vec2 from, Vec2 to, double alpha) {
    const Vec2 axis = direction(to - from);
    const float from_tip = std::min(glm::dot(point - from, axis), glm::dot(to - point, axis));
    return std::abs(glm::dot(point - from, perpendicular(axis))) <= std::tan(alpha / 2) * from_tip + 1e-5;
}

} // namespace

TEST_CASE("the number of waypoints at a vertex is the least that brute force finds, in all three cases") {
    std::array<int, 3> cases{};
    Random random(1);
    for (int trial = 0; trial < 3000; ++trial) {
        const int alpha = 5 * static_cast<int>(4 + random.below(27));
        const std::size_t count = 1 + random.below(11);
        std::vector<int> angles;
        for (std::size_t i = 0; i < count; ++i) // Anywhere, or nearly evenly spread.
            angles.push_back(static_cast<int>(trial % 2 == 0 ? 5 * random.below(72)
                                                             : (i * 360 / count + random.below(20)) % 360));
        std::ranges::sort(angles);
        int widest = angles.front() + 360 - angles.back();
        std::vector<double> radians;
        for (std::size_t i = 0; i < count; ++i) {
            widest = std::max(widest, i > 0 ? angles[i] - angles[i - 1] : 0);
            radians.push_back(angles[i] * degree);
        }
        const int below_bound = (360 + alpha - 1) / alpha - 1;
        ++cases.at(widest > alpha ? 0 : widest * below_bound < 360 - below_bound * alpha ? 1 : 2);

        const std::vector<Fan> fans = fewest_fans(radians, alpha * degree);
        CHECK(std::ssize(fans) == fewest_arcs(angles, alpha));
        std::set<std::size_t> covered;
        for (const Fan fan : fans) {
            CHECK((angles[(fan.first + fan.count - 1) % count] - angles[fan.first] + 360) % 360 <= alpha);
            for (std::size_t k = 0; k < fan.count; ++k)
                covered.insert((fan.first + k) % count);
        }
        CHECK(covered.size() == count);
    }
    CHECK(std::ranges::min(cases) >= 20);
}

TEST_CASE("figure 4.3: edges 30 degrees apart need three waypoints at a right angle, not four") {
    std::vector<double> angles(12);
    for (std::size_t i = 0; i < angles.size(); ++i)
        angles[i] = static_cast<double>(i) * 30 * degree;
    CHECK(fewest_fans(angles, 90 * degree).size() == 3);
}

TEST_CASE("the cost of a cluster is equation 3.1") {
    const std::vector<Site> sites{{{0, 0}, 1}, {{0.06, 0}, 1}};
    CHECK(cluster_cost(sites, std::vector<Index>{0, 1}, {0.03, 0}, 0.05, 7) ==
          Approx(7 - 2 + 0.99 * 0.06 / (2 * 0.05 * 2)));
}

TEST_CASE("whatever set of points one disk can cover is within a candidate") {
    Random random(2);
    std::vector<Site> sites;
    for (const Vec2 point : random_points(60, 0.5, random))
        sites.push_back({point, 1});
    const std::vector<Candidate> candidates = find_candidates(sites, 0.06, false, Progress());
    int missed = 0;
    for (const Vec2 centre : random_points(20'000, 0.5, random)) {
        std::vector<Index> inside = sequence(sites.size());
        std::erase_if(inside, [&](Index i) { return glm::distance(sites[i].place, DVec2(centre)) > 0.06; });
        missed += std::ranges::any_of(
                      candidates, [&](const Candidate& c) { return std::ranges::includes(c.sites, inside); })
                      ? 0
                      : 1;
    }
    CHECK(missed == 0);
}

TEST_CASE("every point is within r of its cluster's centre, however crowded") {
    Random random(3);
    for (const std::size_t count : {1U, 2U, 50U, 300U, 5000U}) {
        for (const double radius : {0.004, 0.06, 0.9}) {
            Polyline points = random_points(count, 1, random);
            points.insert(points.end(), 3, points.front());
            const Clusters clusters = find_clusters(points, radius, Progress());
            float farthest = 0;
            for (std::size_t i = 0; i < points.size(); ++i)
                farthest = std::max(farthest, glm::distance(points[i], clusters.centres[clusters.of[i]]));
            CHECK(farthest <= radius);
            CHECK(static_cast<double>(clusters.centres.size()) <=
                  std::ceil(1 / radius / radius)); // Squares of side r.
        }
    }
}

TEST_CASE("clusters that lie apart are found whole") {
    Random random(4);
    Polyline points = random_points(40, 0.08, random);
    for (std::size_t i = 0; i < points.size(); ++i)
        points[i].x += 0.25F * static_cast<float>(i % 4);
    const Clusters clusters = find_clusters(points, 0.06, Progress());
    CHECK(clusters.centres.size() == 4);
    for (std::size_t i = 4; i < points.size(); ++i)
        CHECK(clusters.of[i] == clusters.of[i % 4]);
}

TEST_CASE("every waypoint lies in all its rhombi") {
    for (std::uint32_t seed = 0; seed < 60; ++seed) {
        Random random(seed);
        const PointFrames data = generate_scenario({static_cast<Scenario>(seed % 3), seed});
        RhombusParams params;
        params.alpha = random.uniform(1, 150);
        params.forced_distance = random.uniform();
        Solver solver(data);
        Progress progress;
        const std::vector<GroupPath> group_paths =
            solver.solve(params, {}, progress).details.paths[0].group_paths;
        CHECK(group_paths.size() >= 16);
        CHECK(std::ranges::all_of(group_paths, [&](const GroupPath& path) {
            return std::ranges::all_of(path.waypoints, [&](Vec2 waypoint) {
                return in_rhombus(waypoint, path.start, path.end, params.alpha * degree);
            });
        }));
    }
}

TEST_CASE("waypoints lie at 7/18 and 11/18, until a neighbour within the forced distance pushes them aside") {
    ClusterGraph graph;
    graph.centres = {Polyline{{0, 0}, {0, 0.02F}}, Polyline{{0.9F, 0}, {0.9F, 0.02F}}};
    graph.edges = {{0, 0}, {1, 1}};
    Waypoints waypoints = place_waypoints(graph, 30 * degree);
    const auto place = [&](std::size_t edge, End end) {
        return waypoints.all[waypoints.of[edge][end]].place();
    };
    force_distance(waypoints, 0.015F, Progress());
    CHECK(glm::distance(place(0, source), Vec2(0.35F, 0)) < 1e-6F);
    CHECK(glm::distance(place(0, target), Vec2(0.55F, 0)) < 1e-6F);
    force_distance(waypoints, 0.1F, Progress());
    CHECK(glm::distance(place(0, source), place(1, source)) == Approx(0.1).epsilon(0.02));
    force_distance(waypoints, 1, Progress());
    CHECK(place(0, source).y == Approx(-0.35 * std::tan(15 * degree))); // The end of its line.
}
