#include "render/activity.hpp"

#include "core/parallel.hpp"

#include <algorithm>

namespace convoy {
namespace {

Slices motion_of(std::span<const Key> keys, const Slicer& slicer) {
    const auto rests_before = [keys](std::size_t k) {
        const Vec2 place = keys[k].point;
        return keys[k - 1].point == place && keys[k - 1].out == place && keys[k].in == place;
    };
    Slices moving;
    for (std::size_t k = 1; k < keys.size(); ++k) {
        const std::size_t start = k - 1;
        while (k < keys.size() && !rests_before(k))
            ++k;
        if (k - 1 > start)
            moving |= slicer.over(keys[start].time, keys[k - 1].time);
    }
    return moving;
}

Activity activity_of(std::span<const StyleKey> keys, const Slicer& slicer) {
    constexpr float forever = 1e30F;
    Activity activity;
    for (std::size_t k = 0; k <= keys.size(); ++k) {
        const StyleKey& before = keys[k > 0 ? k - 1 : 0];
        const StyleKey& after = keys[std::min(k, keys.size() - 1)];
        if (before.color.a <= 0 && after.color.a <= 0)
            continue;
        const Slices span =
            slicer.over(k > 0 ? before.time : -forever, k < keys.size() ? after.time : forever);
        activity.seen |= span;
        if (std::max(before.size, after.size) > finest_width)
            activity.broad |= span;
        if (before.color != after.color || before.size != after.size)
            activity.changing |= span;
    }
    return activity;
}

} // namespace

Slicer::Slicer(float duration) {
    constexpr float slices_a_second = 8;
    count_ = static_cast<std::size_t>(
        std::clamp(duration * slices_a_second, 1.0F, static_cast<float>(Slices().size())));
    rate_ = static_cast<float>(count_) / std::max(duration, 1e-3F);
}

std::size_t Slicer::slice_at(float time) const {
    const float slice = time * rate_;
    return slice > 0 ? static_cast<std::size_t>(std::min(slice, static_cast<float>(count_ - 1))) : 0;
}

Slices Slicer::over(float start, float end) const {
    const float slack = 1e-3F / rate_;
    return slices_between(slice_at(start - slack), slice_at(end + slack) + 1);
}

Slices slices_between(std::size_t first, std::size_t end) {
    static const auto below = [] {
        std::array<Slices, Slices().size() + 1> sets;
        for (std::size_t i = 1; i < sets.size(); ++i)
            (sets[i] = sets[i - 1]).set(i - 1);
        return sets;
    }();
    return below[end] & ~below[first];
}

ActivityFinder::ActivityFinder(const SceneData& scene, const Slicer& slicer)
    : scene_(scene), slicer_(slicer), moving_(scene.splines.size()), styles_(scene.styles.size()) {
    parallel_for(moving_.size(), 2048,
                 [&](std::size_t i) { moving_[i] = motion_of(scene.splines[i], slicer); });
    parallel_for(styles_.size(), 4096,
                 [&](std::size_t i) { styles_[i] = activity_of(scene.styles[i], slicer); });
}

void ActivityFinder::add(Activity& activity, PointRun points, Index style, float lasting) const {
    Slices moving;
    for (const Point& point : std::span(scene_.points).subspan(points.first, points.count))
        for (const Index spline : {point.carrier, point.offset})
            if (spline != no_index)
                moving |= moving_[spline];
    for (std::size_t later = lasting > 0 ? slicer_.slice_at(lasting) + 1 : 0; later > 0; --later)
        moving |= moving << 1;
    activity.seen |= styles_[style].seen;
    activity.broad |= styles_[style].broad;
    activity.changing |= styles_[style].changing | (moving & styles_[style].seen);
}

} // namespace convoy
