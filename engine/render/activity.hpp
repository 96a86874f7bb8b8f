#pragma once

#include "scene/scene.hpp"

#include <bitset>

// When things show and when they change, so that a frame can skip what is unseen and keep what is at rest.
namespace convoy {

/// A bit for each slice of a scene's time.
using Slices = std::bitset<256>;

/// Cuts time into even slices. The first and the last reach on for ever.
class Slicer {
public:
    explicit Slicer(float duration = 1);

    [[nodiscard]] std::size_t count() const { return count_; }
    /// Slices a second.
    [[nodiscard]] float rate() const { return rate_; }
    [[nodiscard]] std::size_t slice_at(float time) const;
    /// Those that hold any moment from `start` to `end`, however a back end rounds.
    [[nodiscard]] Slices over(float start, float end) const;

private:
    std::size_t count_;
    float rate_;
};

/// From `first` up to, but not including, `end`.
Slices slices_between(std::size_t first, std::size_t end);

/// In pixels. A hairline up to this wide is drawn a pixel wide, and stronger.
constexpr float finest_width = 1.25F;

struct Activity {
    Slices seen;     ///< Something is not wholly transparent.
    Slices changing; ///< Something that is seen moves, or changes its look.
    Slices broad;    ///< Something that is seen has a size above finest_width.
};

/// Tells the activity of one scene's shapes.
class ActivityFinder {
public:
    ActivityFinder(const SceneData& scene, const Slicer& slicer);

    /// Adds that of `points` in `style`. Their motion stays in sight for `lasting` seconds, as in a trail.
    void add(Activity& activity, PointRun points, Index style, float lasting = 0) const;

private:
    const SceneData& scene_;
    const Slicer& slicer_;
    std::vector<Slices> moving_; ///< For each spline.
    std::vector<Activity> styles_;
};

} // namespace convoy
