#include "synthetic/scenarios.hpp"

#include "core/random.hpp"

#include <algorithm>

namespace convoy {
namespace {

constexpr std::size_t cluster_count = 16;
constexpr double cluster_radius = 0.06;
constexpr double margin = 0.06;

/// Draws places until one is `clearance` from all in `taken`, or patience runs out; adds it to them.
template <class Draw>
DVec2 place_apart(std::vector<DVec2>& taken, double clearance, const Draw& draw) {
    DVec2 place = draw();
    for (int attempt = 0;
         attempt < 200 &&
         std::ranges::any_of(taken, [&](DVec2 other) { return glm::distance(other, place) < clearance; });
         ++attempt)
        place = draw();
    return taken.emplace_back(place);
}

/// For Scenario::trend, cluster c lies in quarter `first_quarter + c % 3` of the square's width.
std::vector<DVec2> place_clusters(Random& random, bool in_quarters, std::size_t first_quarter) {
    std::vector<DVec2> centres;
    for (std::size_t c = 0; c < cluster_count; ++c) {
        const double width = (1 - 2 * margin) / (in_quarters ? 4 : 1);
        const double left = margin + (in_quarters ? width * static_cast<double>(first_quarter + c % 3) : 0);
        place_apart(centres, 2.2 * cluster_radius, [&] {
            return DVec2{random.uniform(left, left + width), random.uniform(margin, 1 - margin)};
        });
    }
    return centres;
}

DVec2 place_point(Random& random, std::vector<DVec2>& taken, DVec2 centre, double radius) {
    constexpr double clearance = 0.014; // A little over the default diameter.
    return place_apart(taken, clearance, [&] {
        const double angle = random.uniform(0, 2 * std::numbers::pi);
        return centre + radius * std::sqrt(random.uniform()) * DVec2(std::cos(angle), std::sin(angle));
    });
}

} // namespace

PointFrames generate_scenario(const ScenarioParams& params) {
    Random random(params.seed);
    const bool trend = params.scenario == Scenario::trend;
    const std::vector<DVec2> origins = place_clusters(random, trend, 0);
    const std::vector<DVec2> targets = place_clusters(random, trend, 1);
    const DVec2 middle{random.uniform(0.4, 0.6), random.uniform(0.4, 0.6)};

    PointFrames data;
    data.source = "scenario";
    data.steps = {"start", "end"};
    std::vector<DVec2> starts;
    std::vector<DVec2> ends;
    for (std::size_t c = 0; c < cluster_count; ++c) {
        for (std::size_t count = 3 + random.below(6); count > 0; --count) {
            std::size_t target = params.whole_clusters ? c : random.below(cluster_count);
            while (trend && target % 3 < c % 3)
                target = random.below(cluster_count);
            const Index object = to_index(data.ids.size());
            data.ids.push_back(std::to_string(object));
            data.observations.push_back({object, 0, place_point(random, starts, origins[c], cluster_radius)});
            data.observations.push_back({object, 1,
                                         params.scenario == Scenario::single_end
                                             ? place_point(random, ends, middle, 2 * cluster_radius)
                                             : place_point(random, ends, targets[target], cluster_radius)});
        }
    }
    return data;
}

} // namespace convoy
