#pragma once

#include "scene/scene.hpp"

#include <convoy/scene.hpp>

// Between a scene's data and the public API's handle to it.
namespace convoy {

inline Scene make_handle(SceneData data) {
    const float duration = data.duration;
    return {duration, std::make_shared<const SceneData>(std::move(data))};
}

/// Never null. A program may have changed the handle's duration, to cut the film short or let it run on.
inline std::shared_ptr<const SceneData> data_behind(const Scene& handle) {
    if (handle.data && handle.data->duration == handle.duration)
        return handle.data;
    const auto copy = std::make_shared<SceneData>(handle.data ? *handle.data : SceneData());
    copy->duration = handle.duration;
    return copy;
}

} // namespace convoy
