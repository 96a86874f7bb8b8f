#include "methods/geotopo/site.hpp"

#include "core/polygon.hpp"
#include "core/text.hpp"
#include "data/checks.hpp"

#include <convoy/error.hpp>

#include <fmt/format.h>

namespace convoy::geotopo {
namespace {

void check_plan(const Trajectories& data, const FloorPlan& plan, const DBox& tracks) {
    DBox extent;
    for (const Region& region : plan.regions) {
        for (const Rings& polygon : region.polygons) {
            bool sound = !polygon.empty() && std::ranges::all_of(polygon.values(), is_usable);
            for (std::size_t ring = 0; ring < polygon.size(); ++ring)
                sound = sound && polygon[ring].size() >= 3;
            if (!sound)
                throw Error(fmt::format("{}: every ring of {} needs three or more usable corners",
                                        plan.source, in_quotes(region.name)));
            for (const DVec2 point : polygon.values())
                extent.add(point);
        }
    }
    if (plan.regions.empty())
        return;
    const DVec2 farthest = glm::max(glm::abs(extent.min), glm::abs(extent.max));
    const bool world_map = extent.longer_side() > 359 && farthest.x < 180.001 && farthest.y < 90.001;
    const bool off_the_globe = tracks.min.y < -90 || tracks.max.y > 90;
    if (data.geographic
            ? farthest.x > 720 || farthest.y > 90.001
            : (world_map && off_the_globe) || !extent.grown(10 * extent.longer_side()).overlaps(tracks))
        throw Error(fmt::format(
            "{}: its regions lie within ({}, {}) to ({}, {}), but the tracks of {} are {}; both must be in "
            "the same coordinates",
            plan.source, extent.min.x, extent.min.y, extent.max.x, extent.max.y, data.source,
            data.geographic ? "in degrees"
                            : fmt::format("around ({}, {})", tracks.centre().x, tracks.centre().y)));
}

} // namespace

Site survey(const Trajectories& data, const FloorPlan& plan, const std::optional<DBox>& bounds) {
    const Projection projection(data.fixes.values(), data.geographic, bounds);
    DBox area;
    for (std::size_t person = 0; person < data.size(); ++person)
        for (const DVec2 fix : projection.unwrapped(data.fixes[person]))
            area.add(fix);
    check_plan(data, plan, area);

    Regions regions = plan.regions;
    std::vector<Outline> outlines;
    for (Region& region : regions) {
        if (data.geographic)
            region.polygons = unwrap_polygons(region.polygons, std::min(area.min.x, area.centre().x - 180),
                                              std::max(area.max.x, area.centre().x + 180));
        Outline& outline = outlines.emplace_back();
        for (const Rings& polygon : region.polygons) {
            outline.push_back(projection.flat_to_scene(polygon));
            for (std::size_t ring = 0; ring < polygon.size(); ++ring)
                if ((signed_area<Vec2>(outline.back()[ring]) > 0) != (ring == 0))
                    std::ranges::reverse(outline.back()[ring]);
        }
    }
    Polyline doors;
    for (const DVec2 door : plan.doors)
        doors.push_back(projection.to_scene(door));
    RegionIndex index(regions, area);
    return {projection, std::move(regions), std::move(index), std::move(outlines), std::move(doors)};
}

Box extent_of(const Outline& outline) {
    Box box;
    for (const Ragged<Vec2>& polygon : outline)
        for (const Vec2 point : polygon[0])
            box.add(point);
    return box;
}

std::pair<Vec2, bool> nearest_border(const Outline& outline, Vec2 place) {
    Vec2 nearest(1e15F);
    bool inside = false;
    for (const Ragged<Vec2>& polygon : outline) {
        for (std::size_t r = 0; r < polygon.size(); ++r) {
            const std::span<const Vec2> ring = polygon[r];
            for (std::size_t i = 0, before = ring.size() - 1; i < ring.size(); before = i++) {
                const Vec2 point =
                    glm::mix(ring[before], ring[i], nearest_on_segment(place, ring[before], ring[i]));
                nearest = length2(point - place) < length2(nearest - place) ? point : nearest;
                inside = inside != is_to_the_right(ring[before], ring[i], place);
            }
        }
    }
    return {nearest, inside};
}

} // namespace convoy::geotopo
