#include "methods/routeflow/motion/give_way.hpp"

#include "core/close_pairs.hpp"
#include "core/parallel.hpp"

#include <algorithm>
#include <utility>

namespace convoy::routeflow {
namespace {

/// Two entries of Motion::places at the same tick.
struct Encounter {
    Index a;
    Index b;
    float room; ///< How far apart they should be.
};

std::vector<Encounter> find_encounters(std::span<const Index> entries, std::span<const Vec2> places,
                                       std::span<const float> radii, float widest) {
    constexpr std::size_t most_tried = 16;
    std::vector<Vec2> here(entries.size());
    std::ranges::transform(entries, here.begin(), [&](Index entry) { return places[entry]; });
    std::vector<Encounter> encounters;
    for_close_pairs(
        here, 3 * widest,
        [&](Index i, Index j) {
            encounters.push_back({entries[i], entries[j], 1.04F * (radii[entries[i]] + radii[entries[j]])});
        },
        most_tried);
    return encounters;
}

void push_apart(std::span<const Encounter> encounters, std::span<const Vec2> places, std::span<Vec2> pushes) {
    for (const auto& [a, b, room] : encounters) {
        const Vec2 gap = places[a] - places[b];
        if (length2(gap) >= room * room)
            continue;
        const auto angle = static_cast<float>(a - b); // For riders in the very same place: fixed for a pair.
        const float distance = glm::length(gap);
        const Vec2 push =
            (distance > 1e-7F ? gap / distance : Vec2(std::cos(angle), std::sin(angle))) * (room - distance);
        pushes[a] += push;
        pushes[b] -= push;
    }
}

/// Adds a rider's pushes to its detour from the plan, blurs that over time so that it stays calm, and clears
/// the pushes. A rider yields little just after its start and just before its end.
void yield(std::span<Vec2> places, std::span<const Vec2> planned, std::span<Vec2> pushes, float radius) {
    constexpr float gain = 0.5F;
    const auto loosened = [&](std::size_t k, float ticks) {
        return smoothstep(static_cast<float>(std::min(k, places.size() - 1 - k)) / ticks);
    };
    const auto detour = [&](std::size_t k) {
        const Vec2 push = gain * std::exchange(pushes[k], Vec2(0));
        return places[k] - planned[k] +
               push * (loosened(k, 4) * radius / std::max(glm::length(push), radius));
    };
    Vec2 before = detour(0);
    Vec2 here = detour(1);
    for (std::size_t k = 1; k + 1 < places.size(); ++k) {
        const Vec2 after = detour(k + 1);
        places[k] = planned[k] + (before + 2.0F * here + after) * (loosened(k, 2) / 4);
        before = std::exchange(here, after);
    }
}

} // namespace

void give_way(Motion& motion, std::span<const float> radii, const Progress& progress) {
    constexpr int passes = 21;
    constexpr int passes_a_search = 7;
    constexpr std::size_t most_places = 1'000'000;
    if (motion.places.values().size() > most_places)
        return;
    const int first_tick = std::ranges::min(motion.starts);
    std::vector<Index> tick_of;
    std::vector<float> radius_of;
    for (std::size_t rider = 0; rider < motion.places.size(); ++rider) {
        for (Index k = 0; k < motion.places[rider].size(); ++k) {
            tick_of.push_back(static_cast<Index>(motion.starts[rider] - first_tick) + k);
            radius_of.push_back(radii[rider]);
        }
    }
    const Ragged<Index> entries = Ragged<Index>::buckets(tick_of, std::ranges::max(tick_of) + 1);
    const float widest = std::ranges::max(radii);

    const Ragged<Vec2> planned = motion.places;
    std::vector<Vec2> pushes(tick_of.size());
    std::vector<std::vector<Encounter>> encounters(entries.size());
    for (int pass = 0; pass < passes; ++pass) {
        progress.throw_if_cancelled();
        parallel_for(entries.size(), 4, [&](std::size_t tick) {
            if (pass % passes_a_search == 0)
                encounters[tick] = find_encounters(entries[tick], motion.places.values(), radius_of, widest);
            push_apart(encounters[tick], motion.places.values(), pushes);
        });
        parallel_for(motion.places.size(), 16, [&](std::size_t rider) {
            yield(motion.places[rider], planned[rider],
                  std::span(pushes).subspan(planned.starts()[rider], planned[rider].size()), radii[rider]);
        });
    }
}

} // namespace convoy::routeflow
