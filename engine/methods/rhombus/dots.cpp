#include "methods/rhombus/dots.hpp"

#include <algorithm>

namespace convoy::rhombus {
namespace {

/// Whether an object's place is estimated at a step or next to it. So one that is observed now and then stays
/// marked, and does not blink.
bool near_gap(const Selection& selection, std::size_t object, std::size_t step) {
    const auto first = selection.steps.begin() + static_cast<std::ptrdiff_t>(step > 0 ? step - 1 : 0);
    const auto end =
        selection.steps.begin() + static_cast<std::ptrdiff_t>(std::min(step + 2, selection.steps.size()));
    return std::any_of(first, end, [&](const TimeStep& near) { return near.sightings[object].bridged(); });
}

/// An object's look at a time step. An absent one is clear, and otherwise as at the step `other`.
StyleKey look_at(const Plan& plan, const Looks& looks, std::size_t object, std::size_t step,
                 std::size_t other) {
    const Sighting& own = plan.selection.steps[step].sightings[object];
    const Sighting& seen = own.shown() ? own : plan.selection.steps[other].sightings[object];
    if (!seen.shown())
        return {Color().faded(0), 0, 0};
    const float opacity = !own.shown() ? 0 : near_gap(plan.selection, object, step) ? bridged_opacity : 1;
    return {looks.colors[seen.share < 0.5F ? seen.before : seen.after].faded(opacity), 0,
            std::lerp(looks.radii[seen.before], looks.radii[seen.after], seen.share)};
}

StyleKey look_between(const Plan& plan, const Looks& looks, std::size_t object, std::size_t transition,
                      float share) {
    const StyleKey from = look_at(plan, looks, object, transition, transition + 1);
    const StyleKey to = look_at(plan, looks, object, transition + 1, transition);
    return {mix(from.color, to.color, share), share, std::lerp(from.size, to.size, share)};
}

/// The objects that are in one place at some moment of a bundled transition.
struct Bundles {
    std::vector<Index> of;      ///< For each edge.
    std::vector<Index> leaders; ///< For each bundle, its largest member.
    std::vector<float> areas;   ///< For each bundle, the sum of its members' squared radii.
};

Bundles gather(const Plan& plan, const Looks& looks, std::size_t transition, float share,
               std::vector<Index> bundle_of) {
    const std::size_t count = bundle_of.empty() ? 0 : std::ranges::max(bundle_of) + 1;
    Bundles bundles{std::move(bundle_of), std::vector<Index>(count), std::vector<float>(count)};
    std::vector<float> largest(count);
    for (std::size_t edge = 0; edge < bundles.of.size(); ++edge) {
        const Index bundle = bundles.of[edge];
        for (const Index object : plan.graphs[transition].members[edge]) {
            const float size = look_between(plan, looks, object, transition, share).size;
            bundles.areas[bundle] += size * size;
            if (size > largest[bundle]) {
                largest[bundle] = size;
                bundles.leaders[bundle] = object;
            }
        }
    }
    return bundles;
}

/// At C1, midway and at C2. Groups that share a waypoint are one bundle as they pass it.
std::array<Bundles, 3> bundles_of(const Plan& plan, const Looks& looks, std::size_t transition) {
    const Paths& paths = plan.paths[transition];
    std::array<std::vector<Index>, 2> at_ends{sequence(paths.group_paths.size()),
                                              sequence(paths.group_paths.size())};
    for (std::size_t edge = 0; edge < paths.waypoints.of.size(); ++edge)
        for (const End end : {source, target})
            at_ends[end][edge] = paths.waypoints.of[edge][end];
    return {gather(plan, looks, transition, 1.0F / 3, at_ends[source]),
            gather(plan, looks, transition, 0.5F, sequence(paths.group_paths.size())),
            gather(plan, looks, transition, 2.0F / 3, at_ends[target])};
}

} // namespace

std::vector<Index> add_dot_styles(SceneData& scene, const Plan& plan, const Looks& looks,
                                  const RhombusParams& params) {
    const Schedule& schedule = plan.schedule;
    std::vector<std::array<Bundles, 3>> bundles;
    for (std::size_t t = 0; t < plan.graphs.size() && params.method == ScatterMethod::bundled; ++t)
        bundles.push_back(bundles_of(plan, looks, t));

    // When a member shows as itself (-1), and when as part of each of the three bundles.
    constexpr std::array<std::pair<float, int>, 7> phases{
        {{0.2F, -1}, {0.31F, 0}, {0.34F, 0}, {0.42F, 1}, {0.58F, 1}, {0.66F, 2}, {0.69F, 2}}};
    std::vector<Index> styles;
    for (std::size_t object = 0; object < plan.selection.objects.size(); ++object) {
        std::vector<StyleKey> keys;
        for (std::size_t t = 0; t < plan.graphs.size(); ++t) {
            const Index edge = plan.graphs[t].edge_of[object];
            const auto add = [&](float share, int phase) {
                StyleKey key = look_between(plan, looks, object, t, share);
                if (phase >= 0) {
                    const Bundles& now = bundles[t].at(static_cast<std::size_t>(phase));
                    if (now.leaders[now.of[edge]] == object)
                        key.size = std::sqrt(now.areas[now.of[edge]]);
                    else
                        key.color.a = 0;
                }
                key.time = schedule.time(t, share);
                keys.push_back(key);
            };
            add(0, -1);
            if (!bundles.empty() && edge != no_index) {
                const GroupPath& path = plan.paths[t].group_paths[edge];
                for (const auto& [share, phase] : phases)
                    add(std::lerp(path.departure, path.arrival, share), phase);
                add(std::lerp(path.departure, path.arrival, 0.8F), -1);
            }
            add(1, -1);
        }
        if (keys.empty())
            keys.push_back(look_at(plan, looks, object, 0, 0));
        styles.push_back(scene.styles.add(keys));
    }
    return styles;
}

} // namespace convoy::rhombus
