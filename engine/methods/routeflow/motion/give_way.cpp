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

/// `riders` are those under way at `tick`.
std::vector<Encounter> find_encounters(const Motion& motion, std::span<const Index> riders, int tick,
                                       std::span<const float> radii, float reach) {
    constexpr std::size_t most_tried = 16;
    constexpr float margin = 1.1F; // Blurring takes some of it back.
    const auto entry = [&](Index i) {
        return motion.places.starts()[riders[i]] + static_cast<Index>(tick - motion.starts[riders[i]]);
    };
    Polyline here(riders.size());
    for (Index i = 0; i < here.size(); ++i)
        here[i] = motion.places.values()[entry(i)];
    std::vector<Encounter> encounters;
    for_close_pairs(
        here, reach,
        [&](Index i, Index j) {
            encounters.push_back({entry(i), entry(j), margin * (radii[riders[i]] + radii[riders[j]])});
        },
        most_tried);
    return encounters;
}

/// For two riders in the very same place. Their entries differ by the same `number` at every tick.
Vec2 any_direction(Index number) {
    return {std::cos(static_cast<float>(number)), std::sin(static_cast<float>(number))};
}

void push_apart(std::span<const Encounter> encounters, std::span<const Vec2> places, std::span<Vec2> pushes) {
    for (const auto& [a, b, room] : encounters) {
        const Vec2 gap = places[a] - places[b];
        if (length2(gap) >= room * room)
            continue;
        const float distance = glm::length(gap);
        const Vec2 push = distance > 1e-7F ? gap * (room / distance - 1) : any_direction(a - b) * room;
        pushes[a] += push;
        pushes[b] -= push;
    }
}

/// Adds a rider's pushes to its detour from the plan, blurs that over time so that it stays calm, and clears
/// the pushes. A rider yields little just after its start and just before its end.
void yield(std::span<Vec2> places, std::span<const Vec2> planned, std::span<Vec2> pushes, float radius) {
    constexpr float gain = 0.5F;         // Of two who touch, each makes up half.
    constexpr std::size_t loosening = 6; // Ticks.
    const std::size_t last = places.size() - 1;
    for (std::size_t k = 0; k < std::min(loosening, places.size() / 2); ++k) {
        const float share = smoothstep(static_cast<float>(k) / static_cast<float>(loosening));
        pushes[k] *= share;
        pushes[last - k] *= share;
    }
    const std::span<Vec2> detours = pushes;
    for (std::size_t k = 0; k <= last; ++k)
        detours[k] =
            places[k] - planned[k] + pushes[k] * (radius / std::max(glm::length(pushes[k]), radius / gain));
    for (std::size_t k = 1; k < last; ++k)
        places[k] = planned[k] + (detours[k - 1] + 2.0F * detours[k] + detours[k + 1]) / 4.0F;
    places[1] = (places[1] + planned[1]) / 2.0F;
    places[last - 1] = (places[last - 1] + planned[last - 1]) / 2.0F;
    std::ranges::fill(pushes, Vec2(0));
}

/// For each tick from `first_tick` on, the riders under way.
std::vector<std::vector<Index>> riders_by_tick(const Motion& motion, int first_tick) {
    std::vector<std::vector<Index>> riders;
    for (Index rider = 0; rider < motion.places.size(); ++rider) {
        const auto first = static_cast<std::size_t>(motion.starts[rider] - first_tick);
        const std::size_t end = first + motion.places[rider].size();
        riders.resize(std::max(riders.size(), end));
        for (std::size_t tick = first; tick < end; ++tick)
            riders[tick].push_back(rider);
    }
    return riders;
}

} // namespace

void give_way(Motion& motion, std::span<const float> radii, std::size_t objects, const Progress& progress) {
    // A search costs as much as several passes, so its pairs are kept, unless they would fill the memory.
    constexpr std::size_t most_places_kept = 2'000'000;
    const std::size_t places = motion.places.values().size();
    const bool keeps_pairs = places <= most_places_kept;
    constexpr std::size_t most_told_apart = 200'000; // With more objects, each is about a pixel.
    const std::size_t passes = objects > most_told_apart ? 1 : keeps_pairs ? 22 : 4;
    const std::size_t passes_a_search = keeps_pairs ? 11 : 1;
    const float reach = (keeps_pairs ? 2.7F : 2.1F) * std::ranges::max(radii);
    const int first_tick = std::ranges::min(motion.starts);
    const std::vector<std::vector<Index>> riders = riders_by_tick(motion, first_tick);

    constexpr std::size_t places_a_task = 3000; // Fewer are not worth another thread.
    const std::size_t tasks = places / places_a_task + 1;
    const Ragged<Vec2> planned = motion.places;
    std::vector<Vec2> pushes(planned.values().size());
    std::vector<std::vector<Encounter>> encounters(riders.size());
    for (std::size_t pass = 0; pass < passes; ++pass) {
        parallel_for(riders.size(), riders.size() / tasks + 1, [&](std::size_t tick) {
            progress.throw_if_cancelled();
            if (pass % passes_a_search == 0)
                encounters[tick] =
                    find_encounters(motion, riders[tick], first_tick + static_cast<int>(tick), radii, reach);
            push_apart(encounters[tick], motion.places.values(), pushes);
            if (!keeps_pairs)
                encounters[tick] = std::vector<Encounter>();
        });
        parallel_for(planned.size(), planned.size() / tasks + 1, [&](std::size_t rider) {
            yield(motion.places[rider], planned[rider],
                  std::span(pushes).subspan(planned.starts()[rider], planned[rider].size()), radii[rider]);
        });
    }
}

} // namespace convoy::routeflow
