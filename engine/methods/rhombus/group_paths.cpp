#include "methods/rhombus/group_paths.hpp"

#include "scene/builder.hpp"

namespace convoy::rhombus {
namespace {

constexpr float third = 1.0F / 3;

/// Rigid in the first and last stage. In between, the offset turns from one into the other.
std::vector<Key> separated_offsets(Vec2 first, Vec2 last, Vec2 swirl) {
    std::vector<Key> keys{resting_key(0, first), resting_key(third, first), resting_key(2 * third, last),
                          resting_key(1, last)};
    if (swirl != Vec2(0)) {
        const Vec2 halfway = (first + last) / 2.0F * (1 + swirl.x) + perpendicular(last - first) * swirl.y;
        const Vec2 handle = (last - first) / 4.0F;
        keys.insert(keys.begin() + 2, {0.5F, 0, halfway, halfway - handle, halfway + handle});
    }
    return keys;
}

/// The thesis's quadratic Bézier (point, C1', C1) is the route plus offset × (1 - u)², where u is the eased
/// share of the stage, 2.5 t² - 1.5 t³. Two cubics follow that closely.
std::vector<Key> bundled_offsets(Vec2 first, Vec2 last) {
    constexpr float u = 2.5F / 4 - 1.5F / 8;
    constexpr float left = (1 - u) * (1 - u);
    constexpr float handle = 2 * (1 - u) * (2.5F - 4.5F / 4) / 6;
    return {resting_key(0, first),
            {third / 2, 0, first * left, first * (left + handle), first * (left - handle)},
            resting_key(third, Vec2(0)),
            resting_key(2 * third, Vec2(0)),
            {1 - third / 2, 0, last * left, last * (left - handle), last * (left + handle)},
            resting_key(1, last)};
}

} // namespace

std::vector<GroupPath> make_group_paths(const ClusterGraph& graph, const Waypoints& waypoints) {
    std::vector<GroupPath> group_paths;
    group_paths.reserve(graph.edges.size());
    for (std::size_t edge = 0; edge < graph.edges.size(); ++edge) {
        const auto [first, second] = waypoints.of[edge];
        group_paths.push_back({graph.centre(edge, source),
                               {waypoints.all[first].place(), waypoints.all[second].place()},
                               graph.centre(edge, target)});
    }
    return group_paths;
}

std::array<Key, 4> carrier_keys(const GroupPath& path) {
    const auto [first, second] = path.waypoints;
    const Vec2 c1 = path.start + (first - path.start) * (third / waypoint_share);
    const Vec2 c2 = path.end + (second - path.end) * (third / waypoint_share);
    const float stage = (path.arrival - path.departure) / 3;
    return {
        resting_key(path.departure, path.start), Key{path.departure + stage, 0, c1, 2.0F * c1 - first, first},
        Key{path.arrival - stage, 0, c2, second, 2.0F * c2 - second}, resting_key(path.arrival, path.end)};
}

std::vector<Key> offset_keys(const GroupPath& path, Vec2 from, Vec2 to, ScatterMethod method) {
    if (method == ScatterMethod::separated)
        return separated_offsets(from - path.start, to - path.end, path.swirl);
    std::vector<Key> keys = bundled_offsets(from - path.start, to - path.end);
    for (Key& key : keys)
        key.time = std::lerp(path.departure, path.arrival, key.time);
    return keys;
}

} // namespace convoy::rhombus
