#pragma once

#include "core/polyline.hpp"
#include "methods/routeflow/prepare.hpp"
#include "scene/scene.hpp"

// Nobody knows the way that an object took in a gap of its track, so the picture leaves that part out.
namespace convoy::routeflow {

/// From the last fix before a gap to the first after it, in the scene.
struct Gap {
    Vec2 from;
    Vec2 to;
};

/// Those of one object, in order.
std::vector<Gap> gaps_of(const Trajectories& data, const Projection& projection, Index object);

/// For each gap, the first and last of the points of `way` that cross it. `way` is dense, and follows the
/// object's track.
std::vector<std::array<std::size_t, 2>> find_crossings(std::span<const Vec2> way, std::span<const Gap> gaps);

/// The parts of `way`, which follows an object's track, that lie between its gaps.
std::vector<Polyline> observed_parts(std::span<const Vec2> way, std::span<const Gap> gaps);

/// The parts of a road on which any of its `traffic` objects was observed. `gaps` are those of its group.
std::vector<Polyline> observed_parts_of_road(std::span<const Vec2> road, float traffic,
                                             std::span<const Gap> gaps);

/// A copy of `style` that is clear in each span of seconds. The spans are in order.
Index hidden_during(SceneData& scene, Index style, std::span<const Vec2> spans);

} // namespace convoy::routeflow
