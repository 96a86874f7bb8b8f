#pragma once

#include "data/regions.hpp"

namespace convoy::geotopo {

/// The borders of regions, on a grid.
class RegionIndex {
public:
    /// Queries are quick within `area`, and right everywhere.
    RegionIndex(const Regions& regions, const DBox& area);

    /// The smallest region that holds `place`; no_index if none does.
    [[nodiscard]] Index locate(DVec2 place) const;

    /// Appends how far along the way from `from` to `to`, from 0 to 1, each border lies that it meets.
    void crossings(DVec2 from, DVec2 to, std::vector<double>& shares) const;

private:
    struct Border {
        DVec2 from;
        DVec2 to;
        Index region;
    };

    [[nodiscard]] glm::ivec2 cell_of(DVec2 place) const;
    [[nodiscard]] std::size_t number_of(int x, int y) const {
        return static_cast<std::size_t>(y * side_ + x);
    }
    template <class Visit>
    void for_cells(DVec2 from, DVec2 to, const Visit& visit) const;

    DBox area_;
    int side_ = 1;
    std::vector<Border> borders_;
    std::vector<double> sizes_; ///< For each region, its area.
    std::vector<std::vector<Index>> cell_borders_;
    std::vector<std::vector<Index>> cell_regions_; ///< Those whose bounding box meets the cell.
    std::vector<std::vector<Index>> row_borders_;  ///< In order, and so region by region.
};

} // namespace convoy::geotopo
