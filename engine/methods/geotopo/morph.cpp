#include "methods/geotopo/morph.hpp"

#include "scene/builder.hpp"

#include <algorithm>
#include <array>

namespace convoy::geotopo {
namespace {

std::vector<float> shares_along(std::span<const Vec2> line) {
    std::vector<float> along = arc_lengths(line);
    const float length = along.back();
    for (float& share : along)
        share = length > 0 ? share / length : 0;
    return along;
}

} // namespace

Index Morph::point(Vec2 before, Vec2 after) {
    if (seconds_ == 0 || before == after)
        return add_point(scene_, {after});
    return add_point(scene_, {Vec2(0), scene_.splines.add(std::array{resting_key(0, before),
                                                                     resting_key(seconds_, after)})});
}

PointRun Morph::points(std::span<const Vec2> before, std::span<const Vec2> after) {
    const PointRun run{to_index(scene_.points.size()), to_index(after.size())};
    for (std::size_t i = 0; i < after.size(); ++i)
        point(before[i], after[i]);
    return run;
}

PointRun Morph::line(std::span<const Vec2> before, std::span<const Vec2> after) {
    if (seconds_ == 0 || std::ranges::equal(before, after))
        return add_points(scene_, after);
    const std::vector<float> ours = shares_along(before);
    const std::vector<float> theirs = shares_along(after);
    std::vector<float> shares;
    std::ranges::merge(ours, theirs, std::back_inserter(shares));
    shares.erase(std::ranges::unique(shares).begin(), shares.end());
    const PointRun run{to_index(scene_.points.size()), to_index(shares.size())};
    for (const float share : shares)
        point(interpolate(ours, before, share), interpolate(theirs, after, share));
    return run;
}

Index Morph::style(Color before, Color after, float size_before, float size_after) {
    if (seconds_ == 0 || (before == after && size_before == size_after))
        return add_style(scene_, after, size_after);
    // What comes does so late, and what goes does so early, when the shapes are near their own form.
    const float from = before.a == 0 ? 0.6F : 0.1F;
    const float until = after.a == 0 ? 0.4F : 0.9F;
    return scene_.styles.add(std::array<StyleKey, 2>{
        {{before, seconds_ * std::min(from, until), size_before}, {after, seconds_ * until, size_after}}});
}

} // namespace convoy::geotopo
