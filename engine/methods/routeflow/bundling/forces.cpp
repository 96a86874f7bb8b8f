#include "methods/routeflow/bundling/forces.hpp"

namespace convoy::routeflow {
namespace {

constexpr float least_agreement = 0.5F; ///< The cosine of 60 degrees.

/// Full for headings within about 25 degrees, and nothing at least_agreement.
float heading_agreement(Vec2 a, Vec2 b) {
    return smoothstep((glm::dot(a, b) - least_agreement) * 2.5F);
}

/// Equation 1's weight, at a squared distance in ranges.
float falloff(float squared) {
    return 1 / ((1 + squared) * (1 + squared));
}

struct Neighbour {
    float squared_distance;
    const Clump* clump;
};

} // namespace

Pull attraction(const Clumps& clumps, Vec2 place, Vec2 heading, float own_mass, const Reach& reach,
                const Ground& ground) {
    constexpr float farthest = 3; // In ranges. A weight is a hundredth there.
    const float squared_range = reach.range * reach.range;
    const std::span<const Clump> all = clumps.all();
    const float across = clumps.across(place);

    // The nearest, in order. There is room for one more than attract, as the clump at `place` is among them.
    std::array<Neighbour, most_neighbours + 2> nearest; // Only the first `count` are read.
    const std::size_t room = reach.neighbours + 1;
    std::size_t count = 0;
    float limit = farthest * farthest * squared_range;
    const auto consider = [&](const Clump& clump) {
        const float squared = length2(clump.place - place);
        if (squared >= limit || glm::dot(heading, clump.heading) <= least_agreement)
            return;
        std::size_t i = count++;
        for (; i > 0 && nearest[i - 1].squared_distance > squared; --i)
            nearest[i] = nearest[i - 1];
        nearest[i] = {squared, &clump};
        if (count > room)
            limit = nearest[--count].squared_distance;
    };
    const auto may_count = [&](const Clump& clump) {
        return (clump.across - across) * (clump.across - across) < limit;
    };
    const auto middle = std::ranges::lower_bound(all, across, {}, &Clump::across);
    for (auto above = middle; above != all.end() && may_count(*above); ++above)
        consider(*above);
    for (auto below = middle; below != all.begin() && may_count(below[-1]); --below)
        consider(below[-1]);

    // With the weight of the first one left out taken off, a neighbour comes and goes without a jump.
    const float floor = falloff(limit / squared_range);
    float weight = own_mass * (1 - floor);
    Vec2 sum(0);
    for (const auto& [squared, clump] : std::span(nearest).first(count)) {
        const Vec2 gap = clump->place - place;
        float share = clump->mass * (falloff(squared / squared_range) - floor) *
                      heading_agreement(heading, clump->heading);
        if (squared > reach.leeway * reach.leeway)
            share *= smoothstep(2 - 2 * ground.distance_to_tracks(place + gap / 2.0F) / reach.leeway);
        sum += gap * share;
        weight += share;
    }
    const float lone = 1 - floor;
    if (weight <= lone)
        return {};
    return {place + sum / weight, reach.stiffness * (weight - lone) / weight};
}

void Tethers::rest_shape(std::span<const float> sweeps, std::span<const Vec2> track, std::span<Vec2> rest) {
    const float eased = 0.0004F * alpha_; // The length over which a kink is spread: 2 pixels at α = 5.
    chain_.clear();
    for (std::size_t k = 0; k < track.size(); ++k) {
        const bool last = k + 1 == track.size();
        const float stiffness = k == 0 || last ? Chain<Vec2>::fixed : (sweeps[k + 1] - sweeps[k - 1]) / 2;
        chain_.add(stiffness, track[k] * stiffness,
                   last ? 0 : eased * eased / std::max(sweeps[k + 1] - sweeps[k], 1e-6F));
    }
    std::ranges::copy(chain_.settle(), rest.begin());
    rest.front() = track.front();
    rest.back() = track.back();
}

void Tethers::balance(std::span<const float> sweeps, std::span<const Vec2> track, std::span<const Vec2> rest,
                      std::span<const Pull> pulls, std::span<Vec2> route) {
    constexpr float spread = 0.025F;     // At the paper's α of 5, a tug bends a path over this length.
    constexpr float anchor_unit = 0.25F; // At β = 1, an anchor this far off is as stiff as attraction.
    constexpr float steepest = 1.5F;     // How far a route may be off its track, for its way from an end.
    constexpr float drag = 0.001F;       // Holds a point that no force acts on.
    if (route.size() < 3)
        return;
    const float spring = alpha_ / 5 * spread * spread;
    const float anchor = beta_ / anchor_unit;
    // The chain holds how far each point is from its rest.
    chain_.clear();
    chain_.add(Chain<Vec2>::fixed, Vec2(0), spring / (sweeps[1] - sweeps[0]));
    for (std::size_t k = 1; k + 1 < route.size(); ++k) {
        Vec2 wanted = pulls[k].target - rest[k];
        const float most = steepest * std::min(sweeps[k] - sweeps.front(), sweeps.back() - sweeps[k]);
        if (length2(wanted) > most * most)
            wanted *= most / glm::length(wanted);
        const float anchoring = anchor * glm::distance(route[k], track[k]); // Equation 3, as a stiffness.
        const float length = (sweeps[k + 1] - sweeps[k - 1]) / 2;
        chain_.add(length * (pulls[k].stiffness + anchoring + drag),
                   length * (pulls[k].stiffness * wanted + anchoring * (track[k] - rest[k]) +
                             drag * (route[k] - rest[k])),
                   spring / (sweeps[k + 1] - sweeps[k]));
    }
    chain_.add(Chain<Vec2>::fixed, Vec2(0), 0);
    const std::vector<Vec2>& shifts = chain_.settle();
    for (std::size_t k = 1; k + 1 < route.size(); ++k)
        route[k] = rest[k] + shifts[k];
}

} // namespace convoy::routeflow
