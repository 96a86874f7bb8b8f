#pragma once

#include "core/polyline.hpp"
#include "core/ragged.hpp"
#include "core/vec.hpp"

#include <optional>
#include <span>

namespace convoy {

/// Maps the input's coordinates to a scene's, in which the extent starts at the origin and its longer
/// side is 1. Longitude and latitude go through Mercator's projection, which keeps headings and circles.
class Projection {
public:
    Projection() = default;

    /// The extent is `bounds`, or else the box around `points`: for longitudes, the narrowest one around the
    /// globe. Geographic bounds whose min.x is above their max.x cross longitude 180.
    Projection(std::span<const DVec2> points, bool geographic, const std::optional<DBox>& bounds,
               bool y_down = false);

    /// For a chart: the extent is `bounds`, or else `data_box`, and each axis is scaled by itself, to make it
    /// `aspect` wide and 1 high.
    static Projection chart(const DBox& data_box, const std::optional<DBox>& bounds, glm::bvec2 logarithmic,
                            float aspect);

    [[nodiscard]] Vec2 to_scene(DVec2 point) const;
    /// Successive longitudes take the shorter way round, so no path jumps across the map.
    [[nodiscard]] Polyline to_scene(std::span<const DVec2> path) const;
    /// `path` with its longitudes moved by whole turns, as to_scene() moves them.
    [[nodiscard]] std::vector<DVec2> unwrapped(std::span<const DVec2> path) const;
    /// For what is unwrapped already.
    [[nodiscard]] Vec2 flat_to_scene(DVec2 point) const;
    [[nodiscard]] Ragged<Vec2> flat_to_scene(const Ragged<DVec2>& rings) const;
    /// The longitude, unwrapped, at `x` in the scene.
    [[nodiscard]] double longitude_at(float x) const { return origin_.x + scale_.x * x; }
    [[nodiscard]] DVec2 to_input(Vec2 point) const;

    /// The extent in the input's coordinates.
    [[nodiscard]] const DBox& bounds() const { return bounds_; }
    /// The extent in the scene.
    [[nodiscard]] Box extent() const { return {Vec2(0), extent_size_}; }
    /// The width of 360 degrees of longitude in the scene.
    [[nodiscard]] float globe_width() const { return static_cast<float>(360 / scale_.x); }
    [[nodiscard]] glm::bvec2 logarithmic() const { return logarithmic_; }

private:
    [[nodiscard]] DVec2 flattened(DVec2 point) const;
    void take_bounds(const DBox& bounds);
    void refuse_if_far(const DBox& data_box) const;

    bool geographic_ = false;
    glm::bvec2 logarithmic_{false};
    double lowest_longitude_ = -180; ///< Of the input's convention: -180 to 180, or 0 to 360.
    DBox bounds_{DVec2(0), DVec2(1)};
    DVec2 origin_{0};
    DVec2 scale_{1};
    Vec2 extent_size_{1};
};

} // namespace convoy
