#include "methods/geotopo/segments.hpp"

#include <algorithm>
#include <map>

namespace convoy::geotopo {

Segments::Segments(const Site& site, std::span<const Walk> walks, const std::vector<bool>& shown, float size)
    : size_(size) {
    constexpr std::size_t most_segments = 2000;
    // The fixes, gathered in cells much smaller than a segment: the sum of their places, and their number.
    std::map<std::pair<float, float>, std::pair<DVec2, double>> cells;
    for (std::size_t person = 0; person < walks.size(); ++person) {
        for (const Visit& visit : walks[person].visits) {
            for (Index i = visit.first; i <= visit.last && site.is_open(visit.region) && shown[person]; ++i) {
                const Vec2 cell = glm::floor(walks[person].places[i] * (6 / size));
                auto& [sum, count] = cells.try_emplace({cell.x, cell.y}, DVec2(0), 0).first->second;
                sum += DVec2(walks[person].places[i]);
                ++count;
            }
        }
    }
    std::vector<std::pair<Vec2, double>> samples;
    for (const auto& [cell, gathered] : cells)
        samples.emplace_back(gathered.first / gathered.second, gathered.second);
    std::ranges::stable_sort(samples, std::greater(), &std::pair<Vec2, double>::second);

    // The busiest places first, each unless it is near a centre already; then Lloyd's relaxation.
    for (const auto& [place, count] : samples)
        if (centres_.empty() ||
            (centres_.size() < most_segments && glm::distance(place, centres_[nearest(place)]) > 0.8F * size))
            centres_.push_back(place);
    for (int pass = 0; pass < 4; ++pass) {
        std::vector<std::pair<DVec2, double>> sums(centres_.size(), {DVec2(0), 0});
        for (const auto& [place, count] : samples) {
            auto& [sum, weight] = sums[nearest(place)];
            sum += DVec2(place) * std::sqrt(count);
            weight += std::sqrt(count);
        }
        for (std::size_t c = 0; c < centres_.size(); ++c)
            centres_[c] = sums[c].second > 0 ? Vec2(sums[c].first / sums[c].second) : centres_[c];
    }
}

Index Segments::nearest(Vec2 place) const {
    return static_cast<Index>(
        std::ranges::min_element(centres_, {}, [place](Vec2 centre) { return length2(centre - place); }) -
        centres_.begin());
}

std::vector<Visit> Segments::split(const Walk& walk, const Visit& visit) const {
    std::vector<Visit> parts{{nearest(walk.places[visit.first]), visit.first, visit.last}};
    for (Index i = visit.first + 1; i < visit.last; ++i) {
        const float away = glm::distance(walk.places[i], centres_[parts.back().region]);
        if (away < 0.4F * size_)
            continue;
        if (const Index other = nearest(walk.places[i]);
            glm::distance(walk.places[i], centres_[other]) < away - 0.15F * size_) {
            parts.back().last = i;
            parts.push_back({other, i, visit.last});
        }
    }
    return parts;
}

} // namespace convoy::geotopo
