#include "methods/routeflow/bundling/neighbours.hpp"

#include "core/parallel.hpp"
#include "core/random.hpp"
#include "methods/routeflow/bundling/kernels.hpp"

#include <nanoflann.hpp>

#include <algorithm>

namespace convoy::routeflow {
namespace {

constexpr std::array<std::size_t, 4> sketch_points{1, 5, 10, 14};
constexpr int sketch_size = 2 * sketch_points.size();

/// A few control points of each path, in the form that nanoflann reads.
struct Sketches {
    std::vector<std::array<float, sketch_size>> rows;

    explicit Sketches(std::span<const Path> paths) : rows(paths.size()) {
        // A k-d tree visits every one of a set of equal points, so they are set slightly apart.
        Random random(1);
        for (std::size_t i = 0; i < paths.size(); ++i) {
            for (std::size_t k = 0; k < sketch_points.size(); ++k) {
                rows[i][2 * k] = paths[i].x[sketch_points[k]];
                rows[i][2 * k + 1] = paths[i].y[sketch_points[k]];
            }
            rows[i][0] += static_cast<float>(random.uniform(0, 1e-4));
            rows[i][1] += static_cast<float>(random.uniform(0, 1e-4));
        }
    }

    [[nodiscard]] std::size_t kdtree_get_point_count() const { return rows.size(); }
    [[nodiscard]] float kdtree_get_pt(std::size_t row, std::size_t axis) const { return rows[row][axis]; }
    template <class Bounds>
    bool kdtree_get_bbox(Bounds& /*unknown*/) const {
        return false;
    }
};

using Tree = nanoflann::KDTreeSingleIndexAdaptor<nanoflann::L2_Simple_Adaptor<float, Sketches>, Sketches,
                                                 sketch_size, Index>;

} // namespace

Ragged<Index> find_neighbours(std::span<const Path> paths, std::size_t k) {
    Ragged<Index> neighbours;
    if (paths.empty())
        return neighbours;
    const std::vector<Index> row(std::min(k, paths.size() - 1));
    for (std::size_t i = 0; i < paths.size(); ++i)
        neighbours.add(row);

    const Sketches sketches(paths);
    const Tree tree(sketch_size, sketches);
    parallel_for(paths.size(), 16, [&](std::size_t i) {
        std::vector<Index> found(std::min(8 * (k + 1), paths.size()));
        std::vector<float> distances(found.size());
        tree.knnSearch(sketches.rows[i].data(), found.size(), found.data(), distances.data());
        std::erase(found, to_index(i));

        std::vector<const Path*> candidates(found.size());
        std::ranges::transform(found, candidates.begin(), [&](Index other) { return &paths[other]; });
        dtw_distances(paths[i], candidates, distances);
        std::vector<Index> order = sequence(found.size());
        std::ranges::partial_sort(order, order.begin() + std::ssize(row), {},
                                  [&](Index c) { return std::pair(distances[c], found[c]); });
        for (std::size_t n = 0; n < row.size(); ++n)
            neighbours[i][n] = found[order[n]];
    });
    return neighbours;
}

} // namespace convoy::routeflow
