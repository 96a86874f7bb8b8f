#pragma once

#include "core/progress.hpp"
#include "methods/routeflow/node_grid.hpp"
#include "methods/routeflow/prepare.hpp"

// Section 4.3: the scan line.
namespace convoy::routeflow {

/// A track, and where the scan line stands as it passes each of its points.
struct SweptTrack {
    Polyline places;
    std::vector<float> sweeps; ///< They rise.
};

/// A line that sweeps over a group's tracks. Its *sweep* is how far it has come. The paper's is straight;
/// this one bends, so that tracks that are near and head the same way are passed together, on curves and
/// round trips too. It so aligns the tracks as dynamic time warping would, but all of them at once.
class ScanLine {
public:
    /// A track is passed at between these speeds, in length per sweep. Their ratio is under the paper's 2.
    static constexpr float lowest_speed = 0.72F;
    static constexpr float top_speed = 1.38F;

    /// Fitted to the tracks of `objects`, of which there is at least one.
    ScanLine(const Prepared& prepared, std::span<const Index> objects, const Progress& progress);

    /// For any track like those.
    [[nodiscard]] SweptTrack sweep_over(std::span<const Vec2> track) const;

    /// For each of eight headings, a weighted sum of sweeps, and then the sum of the weights.
    using Field = NodeGrid<std::array<Vec2, 8>>;

private:
    Vec2 trend_{0};             ///< The direction from the tracks' mean start to their mean end.
    std::vector<Field> fields_; ///< From coarse to fine.
};

} // namespace convoy::routeflow
