#pragma once

#include "document/animator.hpp"
#include "methods/nlpc/solver.hpp"

namespace convoy {

/// What the mouse does to a graph's parameters: a click follows a node or flips an axis; a drag brushes an
/// axis, or moves its title or a node; a drag with Shift is a lasso.
class GraphGestures {
public:
    explicit GraphGestures(GraphParams& params) : params_(params) {}

    Response point(const nlpc::Details& details, const SceneData& scene, const Pointer& pointer);

private:
    enum class Gesture : std::uint8_t { none, lasso, brush, title, node };

    void follow(const SceneData& scene, const std::function<bool(std::size_t)>& chosen);

    GraphParams& params_;
    Gesture gesture_ = Gesture::none;
    std::size_t axis_ = 0;
    Index node_ = 0;
    Vec2 grip_{0};   ///< From the mouse to that node.
    Polyline trail_; ///< Where the mouse has been since it was pressed.
};

} // namespace convoy
