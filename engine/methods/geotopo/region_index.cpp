#include "methods/geotopo/region_index.hpp"

#include "core/polygon.hpp"

#include <algorithm>

namespace convoy::geotopo {

glm::ivec2 RegionIndex::cell_of(DVec2 place) const {
    return glm::clamp((place - area_.min) / glm::max(area_.size(), 1e-200) * static_cast<double>(side_), 0.0,
                      side_ - 1.0);
}

/// Row by row, the cells that a segment may pass through.
template <class Visit>
void RegionIndex::for_cells(DVec2 from, DVec2 to, const Visit& visit) const {
    if (from.y > to.y)
        std::swap(from, to);
    const int first_row = cell_of(from).y;
    const int last_row = cell_of(to).y;
    const auto column_at_top_of = [&](int row) {
        const double y = area_.min.y + area_.size().y * (row + 1) / side_;
        return row == last_row
                   ? cell_of(to).x
                   : cell_of(glm::mix(from, to, std::clamp((y - from.y) / (to.y - from.y), 0.0, 1.0))).x;
    };
    int entered = cell_of(from).x;
    for (int row = first_row; row <= last_row; ++row) {
        const int left = column_at_top_of(row);
        const int spare = first_row == last_row ? 0 : 1; // Against rounding at a cell's corner.
        for (int x = std::max(std::min(entered, left) - spare, 0);
             x <= std::min(std::max(entered, left) + spare, side_ - 1); ++x)
            visit(number_of(x, row));
        entered = left;
    }
}

RegionIndex::RegionIndex(const Regions& regions, const DBox& area) : area_(area), sizes_(regions.size()) {
    std::vector<std::pair<Index, DBox>> boxes;
    for (Index region = 0; region < regions.size(); ++region) {
        for (const Rings& polygon : regions[region].polygons) {
            DBox& box = boxes.emplace_back(region, DBox()).second;
            for (std::size_t r = 0; r < polygon.size(); ++r) {
                const std::span<const DVec2> ring = polygon[r];
                sizes_[region] += std::abs(signed_area(ring)) * (r == 0 ? 1 : -1);
                for (std::size_t i = 0; i < ring.size(); ++i) {
                    borders_.push_back({ring[i], ring[(i + 1) % ring.size()], region});
                    box.add(ring[i]);
                }
            }
        }
    }
    side_ = static_cast<int>(std::clamp(2 * std::sqrt(static_cast<double>(borders_.size())), 1.0, 512.0));
    cell_borders_.resize(number_of(0, side_));
    cell_regions_.resize(cell_borders_.size());
    row_borders_.resize(static_cast<std::size_t>(side_));
    for (Index i = 0; i < borders_.size(); ++i) {
        const auto [from, to, region] = borders_[i];
        for_cells(from, to, [&](std::size_t cell) { cell_borders_[cell].push_back(i); });
        for (int row = cell_of(glm::min(from, to)).y; row <= cell_of(glm::max(from, to)).y; ++row)
            row_borders_[static_cast<std::size_t>(row)].push_back(i);
    }
    for (const auto& [region, box] : boxes) {
        for (int y = cell_of(box.min).y; y <= cell_of(box.max).y; ++y) {
            for (int x = cell_of(box.min).x; x <= cell_of(box.max).x; ++x) {
                std::vector<Index>& here = cell_regions_[number_of(x, y)];
                if (here.empty() || here.back() != region)
                    here.push_back(region);
            }
        }
    }
}

Index RegionIndex::locate(DVec2 place) const {
    const glm::ivec2 cell = cell_of(place);
    Index found = no_index;
    for (const Index region : cell_regions_[number_of(cell.x, cell.y)]) {
        bool inside = false;
        for (const Index i : std::ranges::equal_range(row_borders_[static_cast<std::size_t>(cell.y)], region,
                                                      {}, [&](Index b) { return borders_[b].region; }))
            inside = inside != is_to_the_right(borders_[i].from, borders_[i].to, place);
        if (inside && (found == no_index || sizes_[region] < sizes_[found]))
            found = region;
    }
    return found;
}

void RegionIndex::crossings(DVec2 from, DVec2 to, std::vector<double>& shares) const {
    for_cells(from, to, [&](std::size_t cell) {
        for (const Index i : cell_borders_[cell])
            if (const std::optional<double> share = crossing(from, to, borders_[i].from, borders_[i].to))
                shares.push_back(*share);
    });
}

} // namespace convoy::geotopo
