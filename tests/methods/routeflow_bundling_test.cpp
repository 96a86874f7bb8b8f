#include "routeflow_support.hpp"

#include "core/random.hpp"
#include "methods/routeflow/bundling/forces.hpp"
#include "methods/routeflow/bundling/scan_line.hpp"
#include "metrics/path_metrics.hpp"
#include "synthetic/planted_hotspots.hpp"

#include <numbers>

using namespace convoy;
using namespace convoy::routeflow;
using namespace convoy::test;
using doctest::Approx;

namespace {

/// Four hairpins across the unit square, and then a right angle.
Polyline winding_road() {
    Polyline road;
    for (int i = 0; i <= 400; ++i)
        road.emplace_back(0.002F * static_cast<float>(i),
                          0.5F + 0.15F * std::sin(static_cast<float>(i) * std::numbers::pi_v<float> / 100));
    road.insert(road.end(), {{0.9F, 0.5F}, {0.9F, 0.9F}});
    return road;
}

/// Each covers the middle of `road` and some of its ends, with its own number of fixes and a pixel of noise.
Tracks tracks_along(std::span<const Vec2> road, std::size_t count) {
    Random random(3);
    Tracks fixes(count);
    for (std::vector<DVec2>& track : fixes) {
        const Polyline places = resample(road, 300 + random.below(300));
        const std::size_t end = places.size() - random.below(60);
        for (std::size_t k = random.below(60); k < end; ++k)
            track.push_back(DVec2(places[k]) + DVec2{random.uniform(-1, 1), random.uniform(-1, 1)} * 0.0007);
    }
    return fixes;
}

/// The mean, over the routes, of the sum of the squared angles at 50 points.
double bending(const Ragged<Vec2>& routes) {
    double sum = 0;
    for (std::size_t i = 0; i < routes.size(); ++i) {
        const Polyline p = resample(routes[i], 50);
        for (std::size_t k = 1; k + 1 < p.size(); ++k)
            sum += std::pow(
                std::acos(std::min(glm::dot(direction(p[k] - p[k - 1]), direction(p[k + 1] - p[k])), 1.0F)),
                2);
    }
    return sum / static_cast<double>(routes.size());
}

/// The twelve data sets of the paper's user study are two of each of these six kinds.
PlantedData study_data(std::uint32_t seed) {
    const std::uint32_t kind = seed / 2 % 3;
    return generate_planted_hotspots(
        {static_cast<int>(seed % 2) + 1, kind == 1 ? 2 : 1, kind == 2 ? 2 : 1, 30, seed});
}

} // namespace

TEST_CASE("a chain comes to rest where the forces on every bead cancel") {
    Random random(1);
    std::vector<float> stiffness;
    std::vector<float> targets;
    std::vector<float> links;
    Chain<float> chain;
    for (int i = 0; i < 20; ++i) {
        stiffness.push_back(i % 3 == 1 ? 0 : static_cast<float>(random.uniform()));
        targets.push_back(static_cast<float>(random.normal()));
        links.push_back(i == 19 ? 0 : static_cast<float>(random.uniform(0.1, 5)));
        chain.add(stiffness.back(), stiffness.back() * targets.back(), links.back());
    }
    const std::vector<float> x = chain.settle();
    for (std::size_t i = 0; i < x.size(); ++i)
        CHECK(std::abs(stiffness[i] * (targets[i] - x[i]) + (i > 0 ? links[i - 1] * (x[i - 1] - x[i]) : 0) +
                       (i < 19 ? links[i] * (x[i + 1] - x[i]) : 0)) < 1e-5F);
}

TEST_CASE("attraction points where equation 1 does, from the k nearest that head the same way") {
    constexpr float eta = 0.02F;
    const Ground ground(prepare(tracks({{{0, 0}, {1, 1}}}), {}));
    const Vec2 here(0.5F, 0.5F);
    const Polyline others{{0.51F, 0.5F}, {0.5F, 0.515F}, {0.48F, 0.49F}};
    std::vector<Crossing> crossings{{here, {1, 0}, 0, 0}, {{0.5F, 0.495F}, {-1, 0}, 0, 0}};
    Vec2 force(0);
    for (const Vec2 other : others) {
        crossings.push_back({other, {1, 0}, 0, 0});
        force += eta * (other - here) / std::pow(eta * eta + length2(other - here), 2.0F);
    }
    Clumps clumps;
    clumps.gather(crossings, 1e-4F);
    const auto pull = [&](std::size_t k) {
        return direction(attraction(clumps, here, {1, 0}, 0, {eta, k, 1, 1}, ground).target - here);
    };
    CHECK(glm::dot(pull(5), direction(force)) > 0.999F);
    CHECK(pull(1).x == Approx(1));
}

TEST_CASE("an anchor pulls with the square of its distance, as in equation 3") {
    const std::vector<float> sweeps{0, 1, 2};
    const Polyline track{{0, 0}, {1, 0}, {2, 0}};
    const auto anchor_force = [&](float target) { // At rest it equals the attraction, whose stiffness is 1.
        Polyline route = track;
        for (int round = 0; round < 50; ++round)
            Tethers(0, 1).balance(sweeps, track, track, std::vector(3, Pull{{1, target}, 1}), route);
        return std::pair(route[1].y, target - route[1].y);
    };
    const auto [near, weak] = anchor_force(0.02F);
    const auto [far, strong] = anchor_force(0.1F);
    CHECK(strong / weak == Approx(far * far / (near * near)).epsilon(0.01));
}

TEST_CASE("the scan line passes tracks on one road together, at speeds less than twofold apart") {
    const Prepared prepared = prepare(tracks(tracks_along(winding_road(), 12)), in_unit_square().bounds);
    const ScanLine line(prepared, prepared.movers, Progress());
    const SweptTrack first = line.sweep_over(prepared.tracks[0]);
    const float midway = (first.sweeps.front() + first.sweeps.back()) / 2;
    for (const Index object : prepared.movers) {
        const SweptTrack swept = line.sweep_over(prepared.tracks[object]);
        const auto at = [](const SweptTrack& track, float sweep) {
            return interpolate<Vec2>(track.sweeps, track.places, sweep);
        };
        CHECK(glm::distance(at(swept, midway), at(first, midway)) < 2 * usual_radius);
        std::vector<float> steps;
        for (int k = -100; k < 100; ++k)
            steps.push_back(glm::distance(at(swept, midway + 0.005F * static_cast<float>(k)),
                                          at(swept, midway + 0.005F * static_cast<float>(k + 1))));
        CHECK(std::ranges::max(steps) < 2 * std::ranges::min(steps));
    }
}

TEST_CASE("tracks along one winding road, and out and back along it, stay within a radius of it") {
    const Polyline road = winding_road();
    Polyline there_and_back = road;
    there_and_back.insert(there_and_back.end(), road.rbegin() + 1, road.rend());
    for (const Polyline& way : {road, there_and_back}) {
        for (const std::size_t count : {1U, 20U}) {
            CAPTURE(count);
            const Trajectories data = tracks(tracks_along(way, count));
            const SceneData scene = solve_routes(data, in_unit_square()).scene;
            for (std::size_t i = 0; i < count; ++i) {
                CHECK(farthest_off(scene.routes[i], road) < usual_radius);
                CHECK(farthest_off(scene.projection.to_scene(data.fixes[i]), scene.routes[i]) <
                      2 * usual_radius);
            }
            if (count == 1) // It has no seat to keep, so the object itself only rounds off the corner.
                CHECK(farthest_off(travelled_paths(scene, FrameClock(scene, 60))[0], road) <
                      1.5F * usual_radius);
        }
    }
}

TEST_CASE("flocks that pass a lake on either side are not drawn over it, though they would be over land") {
    Tracks fixes;
    for (int i = 0; i < 20; ++i) {
        const double y = 0.5 + (i % 2 == 0 ? 0.025 : -0.025) + 0.0001 * i;
        fixes.push_back({{0, 0.5}, {0.2, y}, {0.8, y}, {1, 0.5}});
    }
    RouteFlowParams params = in_unit_square();
    params.groups = 1;
    const auto nearest_to_middle = [&] {
        const SceneData scene = solve_routes(tracks(fixes), params).scene;
        return std::min(distance_to_path({0.5F, 0.5F}, scene.routes[0]),
                        distance_to_path({0.5F, 0.5F}, scene.routes[1]));
    };
    CHECK(nearest_to_middle() > 0.024F);
    for (int i = -2; i <= 2; ++i)
        fixes.push_back({{0, 0.5}, {0.2, 0.5 + 0.01 * i}, {0.8, 0.5 + 0.01 * i}, {1, 0.5}});
    CHECK(nearest_to_middle() < 0.01F);
}

TEST_CASE("attraction saves ink, the anchor holds routes to their tracks, and the spring straightens them") {
    const Trajectories data = storms();
    Ragged<Vec2> originals;
    const SceneData usual = solve_routes(data).scene;
    for (std::size_t i = 0; i < data.size(); ++i)
        originals.add(usual.projection.to_scene(data.fixes[i]));
    const auto sweep = [&](double RouteFlowParams::*force, std::array<double, 3> values,
                           const auto& measure) {
        std::array<double, 3> measured{};
        for (std::size_t i = 0; i < values.size(); ++i) {
            RouteFlowParams params;
            params.*force = values.at(i);
            measured.at(i) = measure(solve_routes(data, params).scene.routes);
        }
        CHECK(measured[1] < 0.9 * measured[0]);
        CHECK(measured[2] < 0.9 * measured[1]);
        return measured[2] / measured[0];
    };
    CHECK(sweep(&RouteFlowParams::eta, {0.0005, 0.002, 0.005},
                [&](const auto& routes) { return ink_ratio(originals, routes); }) < 0.7);
    CHECK(sweep(&RouteFlowParams::beta, {0, 10, 100},
                [&](const auto& routes) { return deviation(originals, routes); }) < 0.4);
    CHECK(sweep(&RouteFlowParams::alpha, {0, 5, 100}, bending) < 0.7);
}

TEST_CASE("a nudge to a force moves routes by a fraction of a radius, and changes no turn") {
    const Trajectories data = storms();
    const SceneData before = solve_routes(data).scene;
    for (const auto force : {&RouteFlowParams::alpha, &RouteFlowParams::beta, &RouteFlowParams::eta}) {
        RouteFlowParams params;
        params.*force *= 1.01;
        const SceneData after = solve_routes(data, params).scene;
        CHECK(
            std::ranges::equal(before.objects, after.objects, {}, &SceneObject::group, &SceneObject::group));
        CHECK(std::ranges::equal(before.chapters, after.chapters, {}, &Chapter::end, &Chapter::end));
        CHECK(after.frame == before.frame);
        REQUIRE(after.routes.values().size() == before.routes.values().size());
        float moved = 0;
        for (std::size_t k = 0; k < after.routes.values().size(); ++k)
            moved += glm::distance(after.routes.values()[k], before.routes.values()[k]);
        CHECK(moved > 0);
        CHECK(moved / static_cast<float>(after.routes.values().size()) < usual_radius / 4);
    }
}

TEST_CASE("tracks beyond the sample of guides join the same bundles") {
    Tracks fixes;
    for (int i = 0; i < 2000; ++i)
        fixes.push_back({{0, 0.48 + 0.00002 * i}, {1, 0.48 + 0.00002 * i}});
    const SceneData scene = solve_routes(tracks(fixes), in_unit_square()).scene;
    for (std::size_t i = 0; i < fixes.size(); ++i)
        REQUIRE(distance_to_path({0.5F, 0.5F}, scene.routes[i]) < 0.002F);
}

TEST_CASE("planted hotspots are found within half a cell, and few others are called major") {
    double planted = 0;
    double found = 0;
    double major = 0;
    double true_major = 0;
    for (std::uint32_t seed = 200; seed < 260; ++seed) {
        const PlantedData data = study_data(seed);
        std::vector<Hotspot> reported = solve_routes(data.trajectories, in_unit_square()).details.hotspots;
        std::erase_if(reported, [](const Hotspot& hotspot) { return !hotspot.major; });
        const auto match = [](const Hotspot& ours,
                              const PlantedHotspot& truth) { // The study's grid is 8 by 8.
            return ours.kind == truth.kind && glm::distance(DVec2(ours.place), truth.position) <= 1.0 / 16;
        };
        planted += static_cast<double>(data.hotspots.size());
        major += static_cast<double>(reported.size());
        for (const PlantedHotspot& truth : data.hotspots)
            found += std::ranges::any_of(reported, [&](const Hotspot& ours) { return match(ours, truth); })
                         ? 1
                         : 0;
        for (const Hotspot& ours : reported)
            true_major += std::ranges::any_of(data.hotspots,
                                              [&](const PlantedHotspot& truth) { return match(ours, truth); })
                              ? 1
                              : 0;
    }
    MESSAGE("found ", found, " of ", planted, "; ", true_major, " of ", major, " major ones are planted");
    CHECK(found >= 0.95 * planted);
    CHECK(true_major >= 0.9 * major);
}

TEST_CASE("hotspots stay, on their routes, when levels are added, and none depends on the radius") {
    for (const Trajectories& data : {storms(), study_data(3).trajectories}) {
        RouteFlowParams params;
        std::vector<Hotspot> lower;
        for (params.levels = 1; params.levels <= 6; ++params.levels) {
            CAPTURE(params.levels);
            const Solution solution = solve_routes(data, params);
            for (const Hotspot& hotspot : lower)
                CHECK(std::ranges::count(solution.details.hotspots, hotspot.place, &Hotspot::place) > 0);
            lower = solution.details.hotspots;
            for (const Hotspot& hotspot : lower)
                CHECK(hotspot.objects >= 4);
        }
        CHECK(lower.size() >= 2);
        params.levels = 6;
        params.radius = 0.001;
        CHECK(std::ranges::equal(solve_routes(data, params).details.hotspots, lower, {}, &Hotspot::place,
                                 &Hotspot::place));
    }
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
