#include "data/regions.hpp"

#include "core/polygon.hpp"

#include <algorithm>
#include <cmath>

namespace convoy {
namespace {

/// By RFC 7946, a side is straight in longitude and latitude however long it is, and nothing crosses
/// longitude 180. Many files do cross it all the same, with a side that spans nearly the whole globe. A box
/// that wide is told from one that crosses by going round counter-clockwise, as the RFC asks.
bool crosses_longitude_180(std::span<const DVec2> ring) {
    double widest = 0;
    int jumps = 0;
    for (std::size_t i = 0, before = ring.size() - 1; i < ring.size(); before = i++) {
        widest = std::max(widest, std::abs(ring[i].x - ring[before].x));
        jumps += std::abs(ring[i].x - ring[before].x) > 180 ? 1 : 0;
    }
    const bool wide_box = ring.size() == 4 && jumps == 2 && widest <= 358 && signed_area(ring) > 0;
    return widest >= 270 && !wide_box;
}

std::vector<DVec2> unwrap_ring(std::span<const DVec2> ring) {
    std::vector<DVec2> points(ring.begin(), ring.end());
    if (!crosses_longitude_180(ring))
        return points;
    for (std::size_t i = 1; i < points.size(); ++i)
        if (const double jump = points[i].x - points[i - 1].x; std::abs(jump) > 180)
            points[i].x -= 360 * std::round(jump / 360);
    if (DBox::around(points).size().x == 0) // A band from -180 to 180, whose long sides were no jumps.
        return {ring.begin(), ring.end()};
    if (const double gap = points.back().x - points.front().x; std::abs(gap) > 180) {
        const DVec2 first = points.front();
        const double pole = DBox::around(ring).centre().y < 0 ? -90 : 90;
        const double turned = first.x + std::copysign(360, gap);
        points.insert(points.end(), {{turned, first.y}, {turned, pole}, {first.x, pole}});
    }
    return points;
}

} // namespace

std::vector<Rings> unwrap_polygons(const std::vector<Rings>& polygons, double west, double east) {
    std::vector<Rings> result;
    for (const Rings& polygon : polygons) {
        const DBox outer = DBox::around(unwrap_ring(polygon[0]));
        for (auto turns = static_cast<int>(std::ceil((west - outer.max.x) / 360));
             outer.min.x + 360 * turns <= east; ++turns) {
            Rings& copy = result.emplace_back();
            for (std::size_t i = 0; i < polygon.size(); ++i) {
                std::vector<DVec2> ring = unwrap_ring(polygon[i]);
                const double shift =
                    360 * (turns + std::round((outer.centre().x - DBox::around(ring).centre().x) / 360));
                for (DVec2& point : ring)
                    point.x += shift;
                copy.add(ring);
            }
        }
    }
    return result;
}

} // namespace convoy
