#pragma once

#include <convoy/error.hpp>
#include <convoy/geometry.hpp>

#include <memory>

// A finished animation.
namespace convoy {

struct SceneData;

/// Cheap to copy, and safe to use from several threads.
struct Scene {
    float duration = 1;                      ///< Seconds.
    std::shared_ptr<const SceneData> data{}; ///< Internal.
};

/// Where every object is at `seconds`, in the input's coordinates and order.
CONVOY_API std::vector<DVec2> sample(const Scene& scene, double seconds);

} // namespace convoy
