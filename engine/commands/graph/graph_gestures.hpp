#pragma once

#include "document/animator.hpp"
#include "methods/nlpc/plot.hpp"

namespace convoy {

/// What the mouse does to a graph's parameters: a click follows a node or flips an axis; a drag brushes an
/// axis or moves its title; a drag with Shift is a lasso.
class GraphGestures {
public:
    explicit GraphGestures(GraphParams& params) : params_(params) {}

    /// `axes` are the names of the scene's axes.
    Response point(const nlpc::Handles& handles, const std::vector<std::string>& axes, const SceneData& scene,
                   const Pointer& pointer);

private:
    enum class Gesture : std::uint8_t { none, lasso, brush, title };

    void follow(const SceneData& scene, const std::function<bool(std::size_t)>& chosen);

    GraphParams& params_;
    Gesture gesture_ = Gesture::none;
    std::size_t axis_ = 0;
    Polyline trail_; ///< Where the mouse has been since it was pressed.
};

} // namespace convoy
