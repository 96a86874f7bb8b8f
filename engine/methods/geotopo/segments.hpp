#pragma once

#include "methods/geotopo/visits.hpp"

// Section 5.2, (1): the space outside all regions, split into short segments as hallways would be.
namespace convoy::geotopo {

class Segments {
public:
    /// Segments are about `size` across, and lie where the walks of the `shown` people go.
    Segments(const Site& site, std::span<const Walk> walks, const std::vector<bool>& shown, float size);

    [[nodiscard]] const Polyline& centres() const { return centres_; }

    /// Splits a visit to the outside or to an open region; each part's `region` is the number of a segment. A
    /// walk stays in one until another is clearly nearer, so it does not flicker along the line between two.
    [[nodiscard]] std::vector<Visit> split(const Walk& walk, const Visit& visit) const;

private:
    [[nodiscard]] Index nearest(Vec2 place) const;

    Polyline centres_;
    float size_;
};

} // namespace convoy::geotopo
