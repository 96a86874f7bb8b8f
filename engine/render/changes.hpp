#pragma once

#include "scene/scene.hpp"

namespace convoy {

struct TimeSpan {
    float start;
    float end;

    bool operator==(const TimeSpan&) const = default;
};

/// When anything in a layer changes. In between, a picture of it can be kept.
class Changes {
public:
    /// Takes note of points that are drawn in a style.
    void watch(const SceneData& scene, PointRun points, Index style);
    /// After the last watch(). `lasting` is how long motion stays in sight, as it does in a trail.
    void finish(float lasting);

    /// The longest span around `time`, without its ends, in which nothing changes; empty if something does
    /// then.
    [[nodiscard]] TimeSpan quiet_around(float time) const;

private:
    std::vector<TimeSpan> spans_;
    TimeSpan motion_{std::numeric_limits<float>::max(), std::numeric_limits<float>::lowest()};
    Index latest_style_ = no_index;
};

} // namespace convoy
