#include "methods/nlpc/layout.hpp"

#include "core/close_pairs.hpp"
#include "core/parallel.hpp"
#include "methods/nlpc/force_layout.hpp"

#include <algorithm>

namespace convoy::nlpc {
namespace {

/// Turns a layout so that it is longest from left to right, and scales it to about a unit of area for each
/// node, with its corner at the origin.
void settle(Polyline& places) {
    DVec2 mean(0);
    for (const Vec2 place : places)
        mean += DVec2(place) / static_cast<double>(places.size());
    DVec2 doubled(0); // The sum of each place squared, as a complex number: twice the angle of the long axis.
    for (const Vec2 place : places) {
        const DVec2 v = DVec2(place) - mean;
        doubled += DVec2(v.x * v.x - v.y * v.y, 2 * v.x * v.y);
    }
    const double angle = std::atan2(doubled.y, doubled.x) / 2;
    const Vec2 axis(std::cos(angle), std::sin(angle));
    for (Vec2& place : places)
        place = {glm::dot(place, axis), glm::dot(place, perpendicular(axis))};
    const Box box = Box::around(places);
    const float scale =
        places.size() > 1 ? 1.3F * std::sqrt(static_cast<float>(places.size() - 1)) / box.longer_side() : 0;
    for (Vec2& place : places)
        place = (place - box.min) * scale;
}

/// Puts boxes on shelves of `width`, from the top down. Boxes beside a much taller one are stacked.
std::vector<Vec2> shelve(std::span<const Vec2> sizes, float width) {
    std::vector<Vec2> corners;
    float top = 0;
    float shelf_height = 0;
    Vec2 pen(0);
    float column_width = 0;
    for (const Vec2 size : sizes) {
        if (pen.y + size.y > shelf_height * 1.01F) {
            pen = {pen.x + column_width, 0};
            column_width = 0;
        }
        if (pen.x + size.x > width && pen.x > 0) {
            top -= shelf_height;
            pen = Vec2(0);
            shelf_height = column_width = 0;
        }
        corners.emplace_back(pen.x, top - pen.y - size.y);
        pen.y += size.y;
        shelf_height = std::max(shelf_height, pen.y);
        column_width = std::max(column_width, size.x);
    }
    return corners;
}

/// Of several shelf widths, the one that lets the boxes be drawn largest.
std::vector<Vec2> pack(std::span<const Vec2> sizes) {
    float area = 0;
    for (const Vec2 size : sizes)
        area += size.x * size.y;
    std::vector<Vec2> best;
    float least = std::numeric_limits<float>::max();
    for (const float slack : {1.0F, 1.1F, 1.2F, 1.35F, 1.5F, 1.8F}) {
        std::vector<Vec2> corners = shelve(sizes, slack * std::sqrt(area * plot_aspect));
        Box all;
        for (std::size_t i = 0; i < sizes.size(); ++i) {
            all.add(corners[i]);
            all.add(corners[i] + sizes[i]);
        }
        if (const float needed = std::max(all.size().x, all.size().y * plot_aspect); needed < least) {
            least = needed;
            best = std::move(corners);
        }
    }
    return best;
}

/// How hard each edge of a component pulls: more with its weight, but within limits that keep the picture
/// open.
Ragged<float> pulls_in(const Component& component, const Adjacency& adjacency, const Ties& ties) {
    constexpr double most_pull = 4;
    double sum = 0;
    for (const Index node : component.nodes)
        sum = std::accumulate(ties[node].begin(), ties[node].end(), sum);
    const double mean =
        sum / static_cast<double>(std::max<std::size_t>(component.adjacency.values().size(), 1));
    Ragged<float> pulls = Ragged<float>::like(component.adjacency, 1);
    for (std::size_t own = 0; own < pulls.size() && mean > 0; ++own) {
        const Index node = component.nodes[own];
        for (std::size_t k = 0; k < pulls[own].size(); ++k) {
            const double tie =
                ties[node][neighbour_number(adjacency, node, component.nodes[component.adjacency[own][k]])];
            pulls[own][k] = static_cast<float>(std::clamp(tie / mean, 1 / most_pull, most_pull));
        }
    }
    return pulls;
}

/// Nudges apart nodes whose dots would touch at their usual size.
void separate(Polyline& places) {
    const float room = Box::around(places).longer_side() *
                       std::min(0.017F, 0.25F / std::sqrt(static_cast<float>(places.size())));
    for (int pass = 0; pass < 12 && room > 0; ++pass) {
        const Polyline before = places;
        for_close_pairs(
            before, room,
            [&](Index a, Index b) {
                const Vec2 push = direction(before[a] - before[b], {0, 1}) *
                                  (room - glm::distance(before[a], before[b])) * 0.3F;
                places[a] += push;
                places[b] -= push;
            },
            6);
    }
}

} // namespace

std::vector<DVec2> lay_out(const Adjacency& adjacency, const Ties& ties, std::uint32_t seed,
                           const Progress& progress) {
    const std::vector<Component> components = split_components(adjacency);
    const std::vector<Polyline> layouts = parallel_map(components.size(), [&](std::size_t c) {
        Polyline places =
            force_layout(components[c].adjacency, pulls_in(components[c], adjacency, ties), seed, progress);
        settle(places);
        return places;
    });
    std::vector<Vec2> sizes;
    for (const Polyline& layout : layouts)
        sizes.push_back(Box::around(layout).size() + 1.0F);
    const std::vector<Vec2> corners = pack(sizes);
    Polyline places(adjacency.size());
    for (std::size_t c = 0; c < components.size(); ++c)
        for (std::size_t k = 0; k < layouts[c].size(); ++k)
            places[components[c].nodes[k]] = corners[c] + layouts[c][k];

    // A little stretching fills the plot, and is not seen.
    const Vec2 size = Box::around(places).size();
    const float stretch = size.x * size.y > 0 ? std::clamp(plot_aspect * size.y / size.x, 0.8F, 1.3F) : 1;
    for (Vec2& place : places)
        place.x *= stretch;
    separate(places);
    const Box box = Box::around(places);
    std::vector<DVec2> result;
    for (const Vec2 place : places)
        result.emplace_back((place - box.min) / std::max(box.longer_side(), 1e-6F));
    return result;
}

} // namespace convoy::nlpc
