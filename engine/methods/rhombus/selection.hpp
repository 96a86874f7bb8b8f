#pragma once

#include "data/point_frames.hpp"
#include "data/projection.hpp"
#include "methods/rhombus/params.hpp"

#include <array>

namespace convoy::rhombus {

/// The chart is drawn this much wider than the unit square in which the model works.
constexpr float chart_aspect = 1.5F;

/// What is known of an object at a time step: one observation, or in a gap the two on either side.
struct Sighting {
    Index before = no_index; ///< None while the object is absent.
    Index after = no_index;
    float share = 0; ///< Of the way from one to the other.

    [[nodiscard]] bool shown() const { return before != no_index; }
    [[nodiscard]] bool bridged() const { return before != after; }
    [[nodiscard]] bool observed() const { return shown() && !bridged(); }
};

/// One of the time steps that play. In a change of axes, it is a view.
struct TimeStep {
    std::string name;
    std::array<std::string, 2>
        titles; ///< Of the axes. Steps with the same title have the same scale on that axis.
    Projection projection{};
    std::vector<Sighting> sightings{}; ///< For each object.
    /// For each object, in the unit square. An absent one waits where it was last, or will first be, seen.
    std::vector<Vec2> places{};
};

/// The time steps that play, in order, and the objects that are in any of them.
struct Selection {
    std::vector<Index> objects; ///< Their numbers in the data.
    std::vector<TimeStep> steps;
    std::vector<DVec2> values; ///< For each observation of the data, what the axes show; NaN if it has none.
                               ///< A change_of_axes() has no values.
    std::vector<std::string> notes; ///< What was chosen for the user.

    /// Whether an axis shows another measure after a transition.
    [[nodiscard]] bool changes_axis(std::size_t transition, std::size_t axis) const {
        return steps[transition].titles.at(axis) != steps[transition + 1].titles.at(axis);
    }
    [[nodiscard]] bool has_views() const {
        return std::ranges::any_of(steps,
                                   [&](const TimeStep& step) { return step.titles != steps[0].titles; });
    }
};

/// Steps at which there is no point are left out.
Selection select_steps(const PointFrames& data, const RhombusParams& params);

/// One step of `before`, and then the same step of `after`, which has other axes. None if either lacks it.
std::optional<Selection> change_of_axes(const Selection& before, const Selection& after, std::size_t step);

} // namespace convoy::rhombus
