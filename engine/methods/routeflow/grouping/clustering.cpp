#include "methods/routeflow/grouping/clustering.hpp"

#include "core/parallel.hpp"

#include <array>

// Divisive fuzzy k-means, in which a cluster is first cut across its principal axis (Boley, "Principal
// Direction Divisive Partitioning"; Bezdek's fuzzy c-means). Nothing in it is random, and until the last step
// no track is put in one cluster outright. So noise in the tracks moves the centres only a little.
namespace convoy::routeflow {
namespace {

constexpr std::size_t outline_points = 7;
constexpr float heading_weight = 0.2F; ///< In extents: short tracks that go opposite ways differ too.

/// A track as a point in a space: its outline, and then its heading over each third.
using Shape = std::array<Vec2, outline_points + 3>;

Shape shape_of(std::span<const Vec2> track) {
    const Polyline outline = resample(track, outline_points);
    Shape shape{};
    std::ranges::copy(outline, shape.begin());
    for (std::size_t third = 0; third < 3; ++third)
        shape[outline_points + third] =
            heading_weight * direction(outline[2 * third + 2] - outline[2 * third]);
    return shape;
}

float squared_gap(const Shape& a, const Shape& b) {
    Vec2 sum(0);
    for (std::size_t k = 0; k < a.size(); ++k)
        sum += (a[k] - b[k]) * (a[k] - b[k]);
    return (sum.x + sum.y) / outline_points;
}

/// How far `shape` lies from `origin` along `axis`.
float along_axis(const Shape& shape, const Shape& origin, const Shape& axis) {
    float sum = 0;
    for (std::size_t k = 0; k < shape.size(); ++k)
        sum += glm::dot(shape[k] - origin[k], axis[k]);
    return sum;
}

/// As squared_gap(), but a gap along the track's own way counts for less: the scan line makes up for a late
/// start.
float squared_misfit(const Shape& shape, const Shape& centre) {
    constexpr float forgiven = 0.8F; // Of the squared gap.
    constexpr float discount = forgiven / (heading_weight * heading_weight * outline_points);
    float along = 0;
    for (std::size_t k = 0; k < outline_points; ++k) {
        const float gap = glm::dot(shape[k] - centre[k], shape[outline_points + k * 3 / outline_points]);
        along += gap * gap;
    }
    return std::max(squared_gap(shape, centre) - discount * along, 0.0F);
}

Index nearest_centre(const Shape& shape, std::span<const Shape> centres) {
    Index nearest = 0;
    float least = std::numeric_limits<float>::max();
    for (Index c = 0; c < centres.size(); ++c) {
        if (const float gap = squared_misfit(shape, centres[c]); gap < least) {
            least = gap;
            nearest = c;
        }
    }
    return nearest;
}

/// Adds `shape` times `weight` to `sum`.
void add_scaled(Shape& sum, const Shape& shape, float weight) {
    for (std::size_t k = 0; k < sum.size(); ++k)
        sum[k] += shape[k] * weight;
}

/// How much a shape belongs to each centre: in all 1, and nearly all of that to the nearest.
void share_out(const Shape& shape, std::span<const Shape> centres, std::span<float> shares) {
    for (std::size_t c = 0; c < centres.size(); ++c)
        shares[c] = squared_misfit(shape, centres[c]) + 1e-9F;
    const float least = std::ranges::min(shares);
    float sum = 0;
    for (float& share : shares) {
        share = least / share;
        share = (share * share) * (share * share);
        sum += share;
    }
    for (float& share : shares)
        share /= sum;
}

/// Shapes, and how much each of them counts.
struct Cloud {
    std::span<const Shape> shapes;
    std::vector<float> weights;
};

/// Weights under this are not worth the time.
constexpr float negligible = 1e-3F;

/// After a cut. With many more, centres creep on through a cloud, and noise decides how far.
constexpr int settling_rounds = 6;

/// Lloyd's algorithm, with shares.
void settle(const Cloud& cloud, std::span<Shape> centres, int rounds) {
    std::vector<float> shares(centres.size());
    for (int round = 0; round < rounds; ++round) {
        std::vector<Shape> sums(centres.size(), Shape{});
        std::vector<float> sizes(centres.size());
        for (std::size_t i = 0; i < cloud.shapes.size(); ++i) {
            if (cloud.weights[i] < negligible)
                continue;
            share_out(cloud.shapes[i], centres, shares);
            for (std::size_t c = 0; c < centres.size(); ++c) {
                if (const float weight = cloud.weights[i] * shares[c]; weight >= negligible) {
                    add_scaled(sums[c], cloud.shapes[i], weight);
                    sizes[c] += weight;
                }
            }
        }
        for (std::size_t c = 0; c < centres.size(); ++c)
            for (std::size_t k = 0; k < sums[c].size() && sizes[c] > 0; ++k)
                centres[c][k] = sums[c][k] / sizes[c];
    }
}

/// The sum of the distances from each shape to its nearest centre.
float misfit_of(std::span<const Shape> shapes, std::span<const Shape> centres) {
    float misfit = 0;
    for (const Shape& shape : shapes)
        misfit += std::sqrt(squared_misfit(shape, centres[nearest_centre(shape, centres)]));
    return misfit;
}

/// As long as the cloud's standard deviation along it. By power iteration, from the shape that lies farthest
/// out.
Shape principal_axis(const Cloud& cloud, const Shape& centre) {
    constexpr int iterations = 10;
    const float size =
        std::max(std::accumulate(cloud.weights.begin(), cloud.weights.end(), 0.0F), negligible);
    Shape axis = cloud.shapes[std::ranges::max(sequence(cloud.shapes.size()), {}, [&](Index i) {
        return cloud.weights[i] * squared_gap(cloud.shapes[i], centre);
    })];
    add_scaled(axis, centre, -1);
    const auto length = [&] { return std::max(std::sqrt(along_axis(axis, {}, axis)), 1e-12F); };
    for (int iteration = 0; iteration < iterations; ++iteration) {
        Shape next{};
        const float scale = 1 / (length() * size);
        float sum = 0;
        for (std::size_t i = 0; i < cloud.shapes.size(); ++i) {
            if (cloud.weights[i] < negligible)
                continue;
            const float weight = scale * cloud.weights[i] * along_axis(cloud.shapes[i], centre, axis);
            add_scaled(next, cloud.shapes[i], weight);
            sum += weight;
        }
        add_scaled(next, centre, -sum);
        axis = next;
    }
    Shape deviation{};
    add_scaled(deviation, axis, 1 / std::sqrt(length())); // Its length was the variance.
    return deviation;
}

/// The centres after the cut, of one cluster in two, that fits the shapes best.
std::vector<Shape> with_best_cut(std::span<const Shape> shapes, const std::vector<Shape>& centres) {
    std::vector clusters(centres.size(), Cloud{shapes, std::vector<float>(shapes.size())});
    std::vector<float> shares(centres.size());
    for (std::size_t i = 0; i < shapes.size(); ++i) {
        share_out(shapes[i], centres, shares);
        for (std::size_t c = 0; c < centres.size(); ++c)
            clusters[c].weights[i] = shares[c];
    }
    const auto cuts = parallel_map(centres.size(), [&](std::size_t c) {
        const Shape axis = principal_axis(clusters[c], centres[c]);
        std::array halves{centres[c], centres[c]};
        add_scaled(halves[0], axis, -1);
        add_scaled(halves[1], axis, 1);
        settle(clusters[c], halves, settling_rounds - 2);
        std::vector<Shape> cut = centres;
        cut[c] = halves[0];
        cut.push_back(halves[1]);
        return std::pair(misfit_of(shapes, cut), cut);
    });
    return std::ranges::min_element(cuts, {}, [](const auto& cut) { return cut.first; })->second;
}

/// How far the way of `a` lies beside that of `b`, on average. A stretch on which it heads elsewhere counts
/// as far off.
float gap_to_road(const Shape& a, const Shape& b) {
    constexpr float far_off = 0.25F;
    constexpr float same_way = 0.8F; // A cosine.
    constexpr std::size_t probes = 20;
    const Polyline way = resample(std::span(a).first(outline_points), probes + 1);
    float sum = 0;
    for (std::size_t p = 0; p < probes; ++p) {
        const Vec2 probe = (way[p] + way[p + 1]) / 2.0F;
        float least = far_off;
        for (std::size_t k = 0; k + 1 < outline_points; ++k)
            if (glm::dot(direction(way[p + 1] - way[p]), direction(b[k + 1] - b[k])) > same_way)
                least = std::min(least, distance_to_segment(probe, b[k], b[k + 1]));
        sum += least;
    }
    return sum / probes;
}

/// For each centre, the lowest-numbered of those that it shares a road with. The nearest are joined first,
/// and only if all that would then share the road are near each other.
std::vector<Index> road_sharers(std::span<const Shape> centres) {
    constexpr float road_width = 0.04F; // The forces make one bundle of it.
    const std::size_t count = centres.size();
    std::vector gaps(count, std::vector<float>(count));
    for (std::size_t a = 0; a < count; ++a)
        for (std::size_t b = 0; b < a; ++b)
            gaps[a][b] = gaps[b][a] =
                std::min(gap_to_road(centres[a], centres[b]), gap_to_road(centres[b], centres[a]));
    std::vector<Index> lowest = sequence(count);
    while (true) {
        std::tuple nearest(road_width, no_index, no_index);
        for (Index a = 0; a < count; ++a)
            for (Index b = 0; b < a; ++b)
                if (lowest[a] == a && lowest[b] == b)
                    nearest = std::min(nearest, {gaps[a][b], a, b});
        const auto [gap, dropped, kept] = nearest;
        if (dropped == no_index)
            return lowest;
        std::ranges::replace(lowest, dropped, kept);
        for (std::size_t c = 0; c < count; ++c)
            gaps[kept][c] = gaps[c][kept] = std::max(gaps[kept][c], gaps[dropped][c]);
    }
}

/// What a cut must take off the misfit. A further turn lengthens the film by about a track's length, so that
/// is the unit. A few tracks are not worth it, nor is a gain that is small for each of very many.
float price_of_a_turn(std::span<const Shape> shapes) {
    constexpr float fewest_lengths = 2;
    constexpr float least_share = 0.0178F; // Of each track's length.
    constexpr float short_track = 0.45F; // Under 2.5 seconds at the usual speed. Shorter turns come cheaper.
    const auto count = static_cast<float>(shapes.size());
    float length = 0;
    for (const Shape& shape : shapes)
        length += path_length(std::span(shape).first(outline_points)) / count;
    return length * std::max(fewest_lengths, least_share * count * std::min(length / short_track, 1.0F));
}

} // namespace

Ragged<Index> cluster_tracks(const Prepared& prepared, std::size_t count, const Progress& progress) {
    constexpr std::size_t most_sampled = 2000;
    constexpr std::size_t most_found = 8; // Finer cuts through a cloud of tracks are a matter of chance.
    const std::vector<Index>& movers = prepared.movers;
    if (movers.empty())
        return {};
    std::vector<Shape> shapes;
    for (const Index i : even_sample(movers.size(), most_sampled))
        shapes.push_back(shape_of(prepared.tracks[movers[i]]));

    const Cloud all{shapes, std::vector<float>(shapes.size(), 1)};
    const float price = count > 0 ? 1e-5F : price_of_a_turn(shapes);
    std::vector centres{shapes.front()};
    settle(all, centres, 1);
    for (float misfit = misfit_of(shapes, centres); centres.size() < (count > 0 ? count : most_found);) {
        progress.throw_if_cancelled();
        std::vector<Shape> cut = with_best_cut(shapes, centres);
        settle(all, cut, settling_rounds);
        const float left = misfit_of(shapes, cut);
        if (std::exchange(misfit, left) - left <= price)
            break;
        centres = std::move(cut);
    }

    const std::vector<Index> joined = count > 0 ? sequence(centres.size()) : road_sharers(centres);
    std::vector<Index> cluster_of(prepared.tracks.size(), no_index);
    parallel_for(movers.size(), 256, [&](std::size_t i) {
        cluster_of[movers[i]] = joined[nearest_centre(shape_of(prepared.tracks[movers[i]]), centres)];
    });
    const Ragged<Index> members = Ragged<Index>::buckets(cluster_of, centres.size());
    Ragged<Index> clusters;
    for (std::size_t c = 0; c < members.size(); ++c)
        if (!members[c].empty())
            clusters.add(members[c]);
    return clusters;
}

} // namespace convoy::routeflow
