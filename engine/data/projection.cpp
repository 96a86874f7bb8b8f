#include "data/projection.hpp"

#include <convoy/error.hpp>

#include <array>
#include <cmath>
#include <numbers>

namespace convoy {
namespace {

constexpr double negligible = 1e-200;
constexpr double degree = std::numbers::pi / 180;

// Mercator's y is infinite at the poles, so past this latitude it goes on along its tangent.
constexpr double polar_latitude = 80;

double mercator(double latitude) {
    const double inside = std::clamp(latitude, -polar_latitude, polar_latitude);
    return std::asinh(std::tan(inside * degree)) / degree +
           (latitude - inside) / std::cos(polar_latitude * degree);
}

double inverse_mercator(double y) {
    const double edge = mercator(polar_latitude);
    const double inside = std::clamp(y, -edge, edge);
    const double latitude =
        std::atan(std::sinh(inside * degree)) / degree + (y - inside) * std::cos(polar_latitude * degree);
    return std::clamp(latitude, -90.0, 90.0);
}

/// `longitude`, moved by whole turns to within 180 degrees of `near`.
double turned_towards(double longitude, double near) {
    return std::abs(longitude - near) <= 180 ? longitude
                                             : longitude - 360 * std::round((longitude - near) / 360);
}

/// Narrows `data_box` to the longitudes outside the widest gap between those of `points`.
void cut_at_widest_gap(std::span<const DVec2> points, DBox& data_box) {
    struct Span {
        double west = 1000;
        double east = -1000;
    };
    std::array<Span, 721> degrees{};
    for (const DVec2 point : points) {
        Span& span = degrees.at(static_cast<std::size_t>(point.x + 360));
        span = {std::min(span.west, point.x), std::max(span.east, point.x)};
    }
    double widest = 360 - data_box.size().x;
    double previous = data_box.min.x;
    for (const Span& span : degrees) {
        if (span.west > span.east)
            continue;
        if (span.west - previous > std::max(widest, 0.0)) {
            widest = span.west - previous;
            data_box.min.x = span.west;
            data_box.max.x = previous;
        }
        previous = span.east;
    }
}

} // namespace

Projection::Projection(std::span<const DVec2> points, bool geographic, const std::optional<DBox>& bounds,
                       bool y_down)
    : geographic_(geographic), bounds_(DBox::around(points)) {
    const DBox data_box = bounds_;
    if (geographic && data_box.min.x >= 0 && data_box.max.x > 180)
        lowest_longitude_ = 0;
    if (bounds)
        take_bounds(*bounds);
    else if (geographic)
        cut_at_widest_gap(points, bounds_);

    origin_ = flattened(bounds_.min);
    DVec2 size = flattened(bounds_.max) - origin_;
    if (size.x < 0)
        size.x += 360;
    if (std::max(size.x, size.y) <=
        negligible) { // Everything is in one place: centre it in an extent of one unit.
        size = DVec2(1);
        origin_ -= 0.5;
    }
    scale_ = DVec2(std::max(size.x, size.y));
    extent_size_ = Vec2(size / scale_);
    if (y_down && !geographic) {
        origin_.y += size.y;
        scale_.y = -scale_.y;
    }
    if (bounds)
        refuse_if_far(data_box);
}

Projection Projection::chart(const DBox& data_box, const std::optional<DBox>& bounds, glm::bvec2 logarithmic,
                             float aspect) {
    Projection chart;
    chart.logarithmic_ = logarithmic;
    chart.bounds_ = data_box;
    if (bounds)
        chart.take_bounds(*bounds);
    chart.origin_ = chart.flattened(chart.bounds_.min);
    DVec2 size = chart.flattened(chart.bounds_.max) - chart.origin_;
    for (const int axis : {0, 1}) {
        if (size[axis] <= negligible) { // One value: centre it.
            size[axis] = std::max(std::abs(chart.origin_[axis]) / 5, 1.0);
            chart.origin_[axis] -= size[axis] / 2;
        }
    }
    chart.extent_size_ = {aspect, 1};
    chart.scale_ = size / DVec2(chart.extent_size_);
    chart.refuse_if_far(data_box);
    return chart;
}

void Projection::take_bounds(const DBox& bounds) {
    const DVec2 size = bounds.size();
    if (!std::isfinite(size.x + size.y) || size.y <= 0 || (geographic_ ? size.x == 0 : size.x <= 0))
        throw UsageError("⟦bounds⟧ takes X0,Y0,X1,Y1 with X0 below X1 and Y0 below Y1");
    if ((logarithmic_.x && bounds.min.x <= 0) || (logarithmic_.y && bounds.min.y <= 0))
        throw UsageError("⟦bounds⟧ must be above 0 on a log scale");
    bounds_ = bounds;
}

void Projection::refuse_if_far(const DBox& data_box) const {
    constexpr float farthest = 1000; // Extents. Beyond it, floats lose the detail that a frame shows.
    for (const DVec2 corner : {data_box.min, data_box.max})
        if (!(glm::length(to_scene(corner)) <= farthest))
            throw UsageError("⟦bounds⟧ is too small for the data, or too far from it: some of the data lies "
                             "more than 1,000 extents away");
}

DVec2 Projection::flattened(DVec2 point) const {
    if (geographic_)
        return {point.x, mercator(point.y)};
    return {logarithmic_.x ? std::log10(point.x) : point.x, logarithmic_.y ? std::log10(point.y) : point.y};
}

Vec2 Projection::flat_to_scene(DVec2 point) const {
    return glm::clamp((flattened(point) - origin_) / scale_, -1e6, 1e6);
}

Ragged<Vec2> Projection::flat_to_scene(const Ragged<DVec2>& rings) const {
    Ragged<Vec2> result = Ragged<Vec2>::like(rings);
    for (std::size_t ring = 0; ring < rings.size(); ++ring)
        std::ranges::transform(rings[ring], result[ring].begin(),
                               [&](DVec2 point) { return flat_to_scene(point); });
    return result;
}

std::vector<DVec2> Projection::unwrapped(std::span<const DVec2> path) const {
    std::vector<DVec2> result(path.begin(), path.end());
    for (std::size_t i = 0; i < result.size() && geographic_; ++i)
        result[i].x = turned_towards(result[i].x, i > 0 ? result[i - 1].x : longitude_at(extent_size_.x / 2));
    return result;
}

Vec2 Projection::to_scene(DVec2 point) const {
    return flat_to_scene(
        DVec2(geographic_ ? turned_towards(point.x, longitude_at(extent_size_.x / 2)) : point.x, point.y));
}

Polyline Projection::to_scene(std::span<const DVec2> path) const {
    Polyline result(path.size());
    std::ranges::transform(unwrapped(path), result.begin(),
                           [&](DVec2 point) { return flat_to_scene(point); });
    return result;
}

DVec2 Projection::to_input(Vec2 point) const {
    const DVec2 flat = origin_ + DVec2(point) * scale_;
    if (geographic_)
        return {turned_towards(flat.x, lowest_longitude_ + 180), inverse_mercator(flat.y)};
    return {logarithmic_.x ? std::pow(10, flat.x) : flat.x, logarithmic_.y ? std::pow(10, flat.y) : flat.y};
}

} // namespace convoy
