#include "methods/routeflow/bundling/trunk.hpp"

namespace convoy::routeflow {
namespace {

/// The leader's control points, each moved to the mean of the traffic beside it.
Polyline centre_line(const Hierarchy& bundles, std::span<const Index> members, float reach) {
    const Bundle& leader = bundles[members.front()];
    Polyline shifts(control_points, Vec2(0));
    PerPoint weights = leader.load;
    for (const Index index : members.subspan(1)) {
        const Bundle& member = bundles[index];
        const Portion portion = shared_portion(leader.path, member.path, reach);
        for (std::size_t i = portion.first; portion.holds(i); ++i) {
            const float load = value_at(member.load, portion.beside[i]);
            shifts[i] += load * (member.path.at(portion.beside[i]) - leader.path[i]);
            weights[i] += load;
        }
    }
    // The shifts jump where a member joins or leaves, so they are smoothed; the leader's own shape is not.
    Polyline line(control_points);
    for (std::size_t i = 0; i < control_points; ++i) {
        const std::size_t before = i > 0 ? i - 1 : 0;
        const std::size_t after = std::min(i + 1, control_points - 1);
        line[i] = leader.path[i] + (shifts[before] + shifts[i] + shifts[after]) /
                                       (weights[before] + weights[i] + weights[after]);
    }
    return line;
}

/// The part of a member that lies past one end of the line, listed outwards and moved to meet that end.
struct Extension {
    Polyline points;
    float traffic = 0;
};

void consider(Extension& best, const Bundle& member, std::size_t joint, bool ahead, Vec2 shift) {
    Extension extension;
    for (std::size_t i = joint; ahead ? i + 1 < control_points : i > 0;) {
        const Vec2 from = member.path[i];
        i = ahead ? i + 1 : i - 1;
        extension.points.push_back(member.path[i] + shift);
        extension.traffic += member.load[i] * glm::distance(from, member.path[i]);
    }
    if (extension.traffic > best.traffic)
        best = std::move(extension);
}

Polyline extended(const Polyline& line, const Hierarchy& bundles, std::span<const Index> followers,
                  float reach) {
    const Path path = make_path(line);
    Extension head;
    Extension tail;
    for (const Index index : followers) {
        const Bundle& member = bundles[index];
        const Portion portion = shared_portion(path, member.path, reach);
        const auto joint = [&](std::size_t end) {
            return static_cast<std::size_t>(std::lround(portion.beside[end]));
        };
        const auto shift = [&](std::size_t end) { return path[end] - member.path.at(portion.beside[end]); };
        if (portion.holds(0))
            consider(head, member, joint(0), false, shift(0));
        if (constexpr std::size_t end = control_points - 1; portion.holds(end))
            consider(tail, member, joint(end), true, shift(end));
    }
    Polyline whole(head.points.rbegin(), head.points.rend());
    whole.insert(whole.end(), line.begin(), line.end());
    whole.insert(whole.end(), tail.points.begin(), tail.points.end());
    return whole;
}

} // namespace

void merge_into_trunk(Hierarchy& bundles, std::span<const Index> members, Index trunk, float reach) {
    Bundle& merged = bundles[trunk];
    merged.path = merged.anchor =
        make_path(extended(centre_line(bundles, members, reach), bundles, members.subspan(1), reach));
    merged.objects = 0;
    for (const Index index : members) {
        Bundle& member = bundles[index];
        member.parent = trunk;
        member.portion = shared_portion(member.path, merged.path, reach);
        merged.objects += member.objects;
        const Portion ridden = shared_portion(merged.path, member.path, reach);
        for (std::size_t i = ridden.first; ridden.holds(i); ++i)
            merged.load[i] += value_at(member.load, ridden.beside[i]);
    }
    for (float& load : merged.load)
        load = std::max(load, 1.0F);
}

} // namespace convoy::routeflow
