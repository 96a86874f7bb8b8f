#include "render/changes.hpp"

#include <algorithm>

namespace convoy {

void Changes::watch(const SceneData& scene, PointRun points, Index style) {
    for (const Point& point : std::span(scene.points).subspan(points.first, points.count))
        if (const Index spline = point.offset != no_index ? point.offset : point.carrier; spline != no_index)
            motion_ = {std::min(motion_.start, scene.splines[spline].front().time),
                       std::max(motion_.end, scene.splines[spline].back().time)};
    const std::span<const StyleKey> keys = scene.styles[style];
    for (std::size_t k = 1; k < keys.size() && style != latest_style_; ++k) {
        const TimeSpan span{keys[k - 1].time, keys[k].time};
        const bool known = span.start >= motion_.start && span.end <= motion_.end;
        if (!known && (keys[k].color != keys[k - 1].color || keys[k].size != keys[k - 1].size))
            spans_.push_back(span);
    }
    latest_style_ = style;
}

void Changes::finish(float lasting) {
    if (motion_.start <= motion_.end)
        spans_.push_back({motion_.start, motion_.end + lasting});
    std::ranges::sort(spans_, {}, &TimeSpan::start);
    std::vector<TimeSpan> merged;
    for (const TimeSpan span : spans_) {
        if (merged.empty() || span.start > merged.back().end)
            merged.push_back(span);
        merged.back().end = std::max(merged.back().end, span.end);
    }
    spans_ = std::move(merged);
}

TimeSpan Changes::quiet_around(float time) const {
    constexpr float forever = 1e30F;
    const auto next = std::ranges::lower_bound(spans_, time, {}, &TimeSpan::end);
    if (next != spans_.end() && next->start <= time)
        return {time, time};
    return {next == spans_.begin() ? -forever : (next - 1)->end,
            next == spans_.end() ? forever : next->start};
}

} // namespace convoy
