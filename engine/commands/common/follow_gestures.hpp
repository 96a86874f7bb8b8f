#pragma once

#include "document/animator.hpp"

namespace convoy {

/// The ids of the objects that `lasso` takes in at `time`, as a list.
std::string ids_within(const SceneData& scene, std::span<const Vec2> lasso, float time);

/// A click follows an object or lets it go, a click on nothing follows none, and a drag with Shift is a
/// lasso.
class FollowGestures {
public:
    explicit FollowGestures(std::string& follow) : follow_(follow) {}

    Response point(const SceneData& scene, const Pointer& pointer);

private:
    std::string& follow_;
    Polyline lasso_; ///< Empty unless one is being drawn.
};

} // namespace convoy
