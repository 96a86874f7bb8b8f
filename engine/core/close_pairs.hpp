#pragma once

#include "core/ragged.hpp"
#include "core/vec.hpp"

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

namespace convoy {

/// Calls visit(i, j) once for each pair of points less than `reach` apart, in an order that depends only on
/// the points. At most `most` later points are tried for each one, which bounds the work in a crowd.
template <class Visit>
void for_close_pairs(std::span<const Vec2> points, float reach, const Visit& visit,
                     std::size_t most = SIZE_MAX) {
    struct Entry {
        std::int64_t strip;
        float x;
        Index index;
        auto operator<=>(const Entry&) const = default;
    };
    std::vector<Entry> sorted(points.size());
    for (Index i = 0; i < points.size(); ++i)
        sorted[i] = {static_cast<std::int64_t>(std::floor(points[i].y / reach)), points[i].x, i};
    std::sort(sorted.begin(), sorted.end());

    std::size_t above = 0; // The first entry of the next strip that can be within reach.
    for (std::size_t a = 0; a < sorted.size(); ++a) {
        const Entry& entry = sorted[a];
        const auto scan = [&](std::size_t first, std::int64_t strip) {
            for (std::size_t b = first; b < sorted.size() && b - first < most && sorted[b].strip == strip &&
                                        sorted[b].x <= entry.x + reach;
                 ++b)
                if (length2(points[entry.index] - points[sorted[b].index]) < reach * reach)
                    visit(entry.index, sorted[b].index);
        };
        scan(a + 1, entry.strip);
        while (above < sorted.size() && sorted[above] < Entry{entry.strip + 1, entry.x - reach, 0})
            ++above;
        scan(above, entry.strip + 1);
    }
}

} // namespace convoy
