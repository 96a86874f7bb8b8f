#pragma once

#include "data/point_frames.hpp"
#include "data/projection.hpp"
#include "methods/rhombus/params.hpp"

namespace convoy::rhombus {

/// The chart is drawn this much wider than the unit square in which the model works.
constexpr float chart_aspect = 1.5F;

/// One of the time steps that play.
struct TimeStep {
    std::string name;
    std::vector<Index> observations; ///< For each object; no_index where it is absent.
    /// For each object, in the unit square. An absent one waits where it was last, or will first be, seen.
    std::vector<Vec2> places;
};

/// The time steps that play, in order, and the objects that are in any of them.
struct Selection {
    Projection projection;
    std::vector<Index> objects; ///< Their numbers in the data.
    std::vector<TimeStep> steps;
};

Selection select_steps(const PointFrames& data, const RhombusParams& params);

} // namespace convoy::rhombus
