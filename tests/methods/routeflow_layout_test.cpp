#include "routeflow_support.hpp"

#include "core/close_pairs.hpp"
#include "core/random.hpp"
#include "methods/routeflow/grouping/clustering.hpp"
#include "methods/routeflow/layout/disc_packing.hpp"
#include "methods/routeflow/layout/seats.hpp"
#include "methods/routeflow/motion/give_way.hpp"
#include "scene/sample.hpp"
#include "synthetic/planted_hotspots.hpp"

#include <numbers>

using namespace convoy;
using namespace convoy::routeflow;
using namespace convoy::test;

namespace {

std::vector<Network> networks_of(const Trajectories& data, bool mixed_sizes = false) {
    const Progress progress;
    const Prepared prepared = prepare(data, {});
    const Ragged<Index> groups = cluster_tracks(prepared, 0, progress);
    Random random(1);
    std::vector<Network> networks;
    for (std::size_t g = 0; g < groups.size(); ++g) {
        std::vector<float> radii(groups[g].size(), usual_radius);
        for (float& own : radii)
            own *= mixed_sizes ? static_cast<float>(random.uniform(0.4, 2)) : 1;
        const Paths paths = make_paths(prepared, groups[g], progress);
        networks.push_back(build_network(paths, bundle_paths(paths, Ground(prepared), {}, progress).points,
                                         radii, progress));
    }
    return networks;
}

/// The share of `places` that are nearer than `distance` to another.
double share_touching(std::span<const Vec2> places, float distance) {
    std::vector<bool> touching(places.size());
    for_close_pairs(places, distance, [&](Index a, Index b) { touching[a] = touching[b] = true; });
    return static_cast<double>(std::count(touching.begin(), touching.end(), true)) /
           static_cast<double>(places.size());
}

} // namespace

TEST_CASE("no two seats overlap at any stop") {
    for (const bool mixed_sizes : {false, true}) {
        std::size_t pairs = 0;
        float tightest = 9;
        for (const Trajectories& data :
             {storms(), generate_planted_hotspots({2, 2, 2, 300, 1}).trajectories}) {
            for (const Network& network : networks_of(data, mixed_sizes)) {
                const Seats seats = assign_seats(network, Progress());
                for (std::size_t stop = 0; stop < network.stops.size(); ++stop) {
                    const std::span<const Index> visits = network.visits[stop];
                    for (std::size_t i = 0; i < visits.size(); pairs += i++)
                        for (const Index other : visits.first(i))
                            tightest = std::min(tightest, glm::distance(seats[visits[i]], seats[other]) /
                                                              (network.radii[network.rider_of[visits[i]]] +
                                                               network.radii[network.rider_of[other]]));
                }
            }
        }
        CHECK(pairs > 100'000);
        CHECK(tightest >= 1);
    }
}

TEST_CASE("docking keeps each party's shape, and puts it on the side that it leaves by") {
    const std::vector<Disc> trio{{{-1, -0.577F}, 1}, {{1, -0.577F}, 1}, {{0, 1.155F}, 1}};
    std::vector<Party> parties{{trio, {1, 0}}, {trio, {0, 1}}, {{{{0, 0}, 1}}, {0, -1}}};
    dock(parties);
    for (std::size_t p = 0; p < 2; ++p)
        CHECK(glm::distance(parties[p].discs[2].centre - parties[p].discs[0].centre,
                            trio[2].centre - trio[0].centre) < 0.05F);
    const float middle = parties[0].discs[0].centre.y + 0.577F;
    CHECK(parties[1].discs[0].centre.y > middle + 1);
    CHECK(parties[2].discs[0].centre.y < middle - 1);
    CHECK(parties[2].discs[0].centre.y > middle - 2.5F); // In the hollow, 0.577 + √3 below.
}

TEST_CASE("those who leave first sit on the side of their exit") {
    std::vector<std::vector<DVec2>> fixes;
    for (int i = 0; i < 18; ++i) {
        const double y = 0.001 * i;
        fixes.push_back({{0, y}, {0.6, y}, i % 3 == 0 ? DVec2(0.8, 0.25 + y) : DVec2(1, y)});
    }
    const std::vector<Network> networks = networks_of(test::tracks(fixes));
    REQUIRE(networks.size() == 1);
    const Network& network = networks[0];
    const Seats seats = assign_seats(network, Progress());
    const Index stop = network.itineraries[0][network.itineraries[0].size() / 2];
    REQUIRE(network.visits[stop].size() == 18);
    float leavers_y = 0;
    for (const Index visit : network.visits[stop])
        leavers_y += network.rider_of[visit] % 3 == 0 ? seats[visit].y / 6 : 0;
    CHECK(leavers_y > 2 * usual_radius);
}

TEST_CASE("every rider goes on to a later stop, though storms loop") {
    for (const Network& network : networks_of(storms()))
        for (std::size_t rider = 0; rider < network.itineraries.size(); ++rider)
            CHECK(std::ranges::is_sorted(network.itineraries[rider], std::less_equal()));
}

TEST_CASE("a crowd flows round a bend like a river, with room for nearly all") {
    constexpr double bend_radius = 0.5;
    constexpr std::size_t count = 4000;
    Random random(1);
    Tracks fixes(count);
    for (Fixes& track : fixes) {
        const double radius = bend_radius + random.uniform(-0.02, 0.02);
        for (int k = 0; k <= 20; ++k)
            track.push_back(radius *
                            DVec2(std::cos(k * std::numbers::pi / 20), std::sin(k * std::numbers::pi / 20)));
    }
    const SceneData scene = solve_routes(tracks(fixes), in_unit_square()).scene;
    Polyline places;
    for (const DVec2 place : sample_objects(scene, scene.duration / 2))
        places.emplace_back(place);
    // As a round pack, they would reach this far from their middle.
    const double pack_radius = scene.radius * std::sqrt(count / 0.9);
    REQUIRE(pack_radius > 0.13);
    for (const Vec2 place : places)
        REQUIRE(std::abs(glm::length(place) - bend_radius) < 0.05);
    CHECK(Box::around(places).size().x > 4 * pack_radius);
    CHECK(share_touching(places, 1.8F * static_cast<float>(scene.radius)) < 0.05);
}

TEST_CASE("riders give way in a group of any size") {
    constexpr float radius = 0.001F;
    constexpr std::size_t ticks = 100;
    for (const int count : {2, 22'000}) { // The second is too large for its pairs to be kept.
        Motion motion{0.01F, std::vector<int>(static_cast<std::size_t>(count)), {}};
        for (int rider = 0; rider < count; ++rider) {
            const int pair = rider / 2;
            const Vec2 start =
                8 * radius * Vec2(pair % 100, pair / 100) + Vec2(0, radius * static_cast<float>(rider % 2));
            motion.places.add(resample(Polyline{start, start + Vec2(1, 0)}, ticks));
        }
        const Ragged<Vec2> planned = motion.places;
        give_way(motion, std::vector(planned.size(), radius), planned.size(), Progress());
        Polyline midway;
        for (std::size_t rider = 0; rider < planned.size(); ++rider) {
            midway.push_back(motion.places[rider][ticks / 2]);
            REQUIRE(motion.places[rider].front() == planned[rider].front());
            REQUIRE(motion.places[rider].back() == planned[rider].back());
        }
        CHECK(share_touching(midway, 2 * radius) == 0);
    }
}
