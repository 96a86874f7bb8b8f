#include "methods/routeflow/bundling/kernels.hpp"

#include <limits>

// Highway compiles the rest of this file once for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "methods/routeflow/bundling/kernels.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace convoy::routeflow::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using Floats = hn::CappedTag<float, control_points>;

/// For each control point, a number for each lane.
using Grid = std::array<PerPoint, control_points>;

// Each lane aligns `path` with a different one of the others.
void dtw_batch(const Path& path, const Grid& xs, const Grid& ys, PerPoint& distances) {
    const Floats d;
    const auto unreached = hn::Set(d, std::numeric_limits<float>::max());
    const auto one = hn::Set(d, 1);
    Grid costs;  // The row above, in the table of least costs,
    Grid counts; // and how many pairs each of those alignments has.
    for (std::size_t j = 0; j < control_points; ++j) {
        hn::StoreU(unreached, d, costs[j].data());
        hn::StoreU(one, d, counts[j].data());
    }
    for (std::size_t i = 0; i < control_points; ++i) {
        auto diagonal = i == 0 ? hn::Zero(d) : unreached;
        auto diagonal_count = hn::Zero(d);
        auto left = unreached;
        auto left_count = one;
        for (std::size_t j = 0; j < control_points; ++j) {
            const auto above = hn::LoadU(d, costs[j].data());
            const auto above_count = hn::LoadU(d, counts[j].data());
            const auto best = hn::Min(diagonal, above);
            const auto best_count = hn::IfThenElse(hn::Lt(above, diagonal), above_count, diagonal_count);
            const auto dx = hn::Sub(hn::LoadU(d, xs[j].data()), hn::Set(d, path.x[i]));
            const auto dy = hn::Sub(hn::LoadU(d, ys[j].data()), hn::Set(d, path.y[i]));
            left_count = hn::Add(hn::IfThenElse(hn::Lt(left, best), left_count, best_count), one);
            left = hn::Add(hn::Min(left, best), hn::Sqrt(hn::Add(hn::Mul(dx, dx), hn::Mul(dy, dy))));
            hn::StoreU(left, d, costs[j].data());
            hn::StoreU(left_count, d, counts[j].data());
            diagonal = above;
            diagonal_count = above_count;
        }
    }
    hn::StoreU(hn::Div(hn::LoadU(d, costs.back().data()), hn::LoadU(d, counts.back().data())), d,
               distances.data());
}

void dtw_kernel(const Path& path, std::span<const Path* const> others, std::span<float> distances) {
    const std::size_t lanes = hn::Lanes(Floats());
    Grid xs{};
    Grid ys{};
    PerPoint batch{};
    for (std::size_t first = 0; first < others.size(); first += lanes) {
        const std::size_t count = std::min(lanes, others.size() - first);
        for (std::size_t lane = 0; lane < count; ++lane) {
            for (std::size_t j = 0; j < control_points; ++j) {
                xs[j][lane] = others[first + lane]->x[j];
                ys[j][lane] = others[first + lane]->y[j];
            }
        }
        dtw_batch(path, xs, ys, batch);
        std::copy_n(batch.begin(), count, &distances[first]);
    }
}

// Each lane is a control point of u.
void attraction_kernel(const HeadedPath& u, const HeadedPath& v, float eta, float weight, Pull& pull) {
    const Floats d;
    const auto strength = hn::Set(d, weight * eta / control_points);
    for (std::size_t i = 0; i < control_points; i += hn::Lanes(d)) {
        const auto x = hn::LoadU(d, &u.points.x[i]);
        const auto y = hn::LoadU(d, &u.points.y[i]);
        const auto heading_x = hn::LoadU(d, &u.headings.x[i]);
        const auto heading_y = hn::LoadU(d, &u.headings.y[i]);
        auto force_x = hn::LoadU(d, &pull.force.x[i]);
        auto force_y = hn::LoadU(d, &pull.force.y[i]);
        auto stiffness = hn::LoadU(d, &pull.stiffness[i]);
        for (std::size_t j = 0; j < control_points; ++j) {
            const auto dx = hn::Sub(hn::Set(d, v.points.x[j]), x);
            const auto dy = hn::Sub(hn::Set(d, v.points.y[j]), y);
            const auto spread = hn::Add(hn::Add(hn::Mul(dx, dx), hn::Mul(dy, dy)), hn::Set(d, eta * eta));
            const auto cosine = hn::Add(hn::Mul(heading_x, hn::Set(d, v.headings.x[j])),
                                        hn::Mul(heading_y, hn::Set(d, v.headings.y[j])));
            const auto k = hn::IfThenElseZero(hn::Gt(cosine, hn::Set(d, heading_agreement)),
                                              hn::Div(strength, hn::Mul(spread, spread)));
            force_x = hn::Add(force_x, hn::Mul(k, dx));
            force_y = hn::Add(force_y, hn::Mul(k, dy));
            stiffness = hn::Add(stiffness, k);
        }
        hn::StoreU(force_x, d, &pull.force.x[i]);
        hn::StoreU(force_y, d, &pull.force.y[i]);
        hn::StoreU(stiffness, d, &pull.stiffness[i]);
    }
}

} // namespace convoy::routeflow::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace convoy::routeflow {

HWY_EXPORT(dtw_kernel);
HWY_EXPORT(attraction_kernel);

void dtw_distances(const Path& path, std::span<const Path* const> others, std::span<float> distances) {
    HWY_DYNAMIC_DISPATCH(dtw_kernel)(path, others, distances);
}

void add_attraction(const HeadedPath& u, const HeadedPath& v, float eta, float weight, Pull& pull) {
    HWY_DYNAMIC_DISPATCH(attraction_kernel)(u, v, eta, weight, pull);
}

} // namespace convoy::routeflow
#endif
