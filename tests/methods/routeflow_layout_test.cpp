#include "support.hpp"

#include "core/random.hpp"
#include "io/readers/assets.hpp"
#include "io/readers/read_trajectories.hpp"
#include "methods/routeflow/layout/disc_packing.hpp"
#include "methods/routeflow/layout/seats.hpp"
#include "methods/routeflow/motion/timing.hpp"
#include "methods/routeflow/motion/turn_order.hpp"
#include "methods/routeflow/solver.hpp"
#include "synthetic/planted_hotspots.hpp"

using namespace convoy;
using namespace convoy::routeflow;

namespace {

constexpr float radius = 6.0F / 1024;

std::vector<Network> networks_of(const Trajectories& data, bool mixed_sizes = false) {
    const Prepared prepared = prepare(data, {});
    Random random(1);
    std::vector<float> radii(data.size(), radius);
    for (float& own : radii)
        own *= mixed_sizes ? static_cast<float>(random.uniform(0.4, 2)) : 1;
    return build_networks(prepared, generate_paths(prepared, {}, Progress()), radii, Progress());
}

Trajectories storms() {
    return parse_trajectories(read_asset("storms.csv"), {});
}

/// The twelve data sets of the paper's user study are two of each of these six kinds.
PlantedData study_data(std::uint32_t seed) {
    const std::uint32_t kind = seed / 2 % 3;
    return generate_planted_hotspots(
        {static_cast<int>(seed % 2) + 1, kind == 1 ? 2 : 1, kind == 2 ? 2 : 1, 30, seed});
}

/// The lowest and the highest speed on any leg.
std::pair<float, float> speed_range(const Network& network) {
    const std::vector<float> times = time_stops(network);
    std::vector<float> speeds;
    for (const Leg& leg : network.legs)
        speeds.push_back(glm::distance(network.stops[leg.from].place, network.stops[leg.to].place) /
                         (times[leg.to] - times[leg.from]));
    return {std::ranges::min(speeds), std::ranges::max(speeds)};
}

/// Whether any timing keeps all speeds between 1 and `ratio`: Bellman and Ford on the difference constraints.
bool ratio_is_possible(const Network& network, double ratio) {
    std::vector<double> times(network.stops.size());
    for (std::size_t pass = 0; pass <= times.size(); ++pass) {
        const std::vector<double> before = times;
        for (const Leg& leg : network.legs) {
            const double length = glm::distance(network.stops[leg.from].place, network.stops[leg.to].place);
            times[leg.to] = std::max(times[leg.to], times[leg.from] + length / ratio);
            times[leg.from] = std::max(times[leg.from], times[leg.to] - length);
        }
        if (times == before)
            return true;
    }
    return false;
}

} // namespace

TEST_CASE("no two seats overlap at any stop") {
    for (const bool mixed_sizes : {false, true}) {
        std::size_t pairs = 0;
        float tightest = 9;
        for (const Trajectories& data : {storms(), generate_planted_hotspots({2, 2, 2, 300, 1}).trajectories,
                                         generate_planted_hotspots({1, 1, 1, 1500, 1}).trajectories}) {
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
        leavers_y += network.objects[network.rider_of[visit]] % 3 == 0 ? seats[visit].y / 6 : 0;
    CHECK(leavers_y > 2 * radius);
}

TEST_CASE("every leg leads to a later stop, though storms loop") {
    for (const Network& network : networks_of(storms()))
        CHECK(std::ranges::all_of(network.legs, [](const Leg& leg) { return leg.from < leg.to; }));
}

TEST_CASE("the top speed is under twice the lowest, or near the best that the routes allow") {
    std::vector<Network> networks = networks_of(storms());
    for (std::uint32_t seed = 0; seed < 12; ++seed)
        std::ranges::move(networks_of(study_data(seed).trajectories), std::back_inserter(networks));
    for (const Network& network : networks) {
        double best = 1.5;
        while (!ratio_is_possible(network, best))
            best *= 1.02;
        const auto [lowest, top] = speed_range(network);
        CHECK(lowest > 0);
        CHECK(top / lowest < std::max(2.0, 1.15 * best));
    }
}

TEST_CASE("where two ways between the same stops differ tenfold, the top speed still holds") {
    Network network;
    network.stops = {{{0, 0}, 0}, {{0.05F, 0.5F}, 0.05F}, {{0.1F, 0}, 0.1F}};
    network.legs = {{0, 1, 1}, {0, 2, 1}, {1, 2, 1}};
    network.visits = Ragged<Index>::buckets(std::vector<Index>{0, 1, 2, 0, 2}, 3);
    const auto [lowest, top] = speed_range(network);
    CHECK(lowest > 0);
    CHECK(top < 1.4F);
}

TEST_CASE("planted hotspots are found, and few others are called major") {
    double planted = 0;
    double found = 0;
    double major = 0;
    double true_major = 0;
    const Regions no_land;
    for (std::uint32_t seed = 100; seed < 160; ++seed) {
        const PlantedData data = study_data(seed);
        RouteFlowParams params;
        params.bounds = DBox{{0, 0}, {1, 1}};
        Progress progress;
        std::vector<Hotspot> reported =
            Solver(data.trajectories, no_land).solve(params, {}, progress).details.hotspots;
        std::erase_if(reported, [](const Hotspot& hotspot) { return !hotspot.major; });
        const auto match = [](const Hotspot& ours, const PlantedHotspot& truth) {
            return ours.kind == truth.kind && glm::distance(DVec2(ours.place), truth.position) <= 1.0 / 8;
        };
        for (const PlantedHotspot& truth : data.hotspots) {
            ++planted;
            found += std::ranges::any_of(reported, [&](const Hotspot& ours) { return match(ours, truth); })
                         ? 1
                         : 0;
        }
        for (const Hotspot& ours : reported) {
            ++major;
            true_major += std::ranges::any_of(data.hotspots,
                                              [&](const PlantedHotspot& truth) { return match(ours, truth); })
                              ? 1
                              : 0;
        }
    }
    MESSAGE("found ", found, " of ", planted, "; ", true_major, " of ", major, " major ones are planted");
    CHECK(found >= 0.9 * planted);
    CHECK(true_major >= 0.5 * major);
}

TEST_CASE("a group that would wait in another's way goes before it, and one that would end there after it") {
    const auto lone_rider = [](Vec2 from, Vec2 to) {
        Polyline places;
        for (int tick = 0; tick <= 100; ++tick)
            places.push_back(glm::mix(from, to, static_cast<float>(tick) / 100));
        Motion motion{0.01F, {0}, {}};
        motion.places.add(places);
        return motion;
    };
    const Motion across = lone_rider({0, 0.51F}, {1, 0.51F});
    const Motion waits_on_it = lone_rider({0.3F, 0.51F}, {0.3F, 1});
    const Motion ends_on_it = lone_rider({0.7F, 0}, {0.7F, 0.51F});
    const Motion far_off = lone_rider({0, -0.3F}, {1, -0.3F});
    CHECK(order_turns(std::vector{ends_on_it, across, waits_on_it}) == std::vector<Index>{2, 1, 0});
    CHECK(order_turns(std::vector{across, far_off}) == std::vector<Index>{0, 1});
    CHECK(order_turns({}).empty());
}
