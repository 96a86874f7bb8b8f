#pragma once

#include "commands/common/follow_gestures.hpp"
#include "methods/routeflow/bundling/moves.hpp"
#include "methods/routeflow/params.hpp"

namespace convoy {

/// A drag moves a hotspot of the group whose turn it is: a major one, one of its four busiest, or any while
/// their layer shows. All else follows objects.
class RoutesGestures {
public:
    explicit RoutesGestures(RouteFlowParams& params) : params_(params), following_(params.follow) {}

    Response point(std::span<const routeflow::Hotspot> hotspots, const SceneData& scene,
                   const Pointer& pointer);

private:
    struct Drag {
        Vec2 home;
        Vec2 start; ///< Of the hotspot,
        Vec2 grip;  ///< and of the mouse.
        std::vector<routeflow::Move> others;
        bool moved = false;
    };

    void press(std::span<const routeflow::Hotspot> hotspots, const routeflow::Hotspot& hotspot,
               const SceneData& scene, const Pointer& pointer);

    RouteFlowParams& params_;
    FollowGestures following_;
    std::optional<Drag> drag_;
};

} // namespace convoy
