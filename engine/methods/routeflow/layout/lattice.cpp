#include "methods/routeflow/layout/lattice.hpp"

#include "core/ragged.hpp"

#include <algorithm>
#include <numbers>

namespace convoy::routeflow {

bool is_crowd(std::span<const Disc> discs) {
    constexpr float most_simulated = 200; // Discs of the largest size.
    float area = 0;
    float largest = 0;
    for (const Disc& disc : discs) {
        area += disc.radius * disc.radius;
        largest = std::max(largest, disc.radius);
    }
    return area > most_simulated * largest * largest || discs.size() > 2000;
}

void pour(std::span<Disc> discs) {
    const float pitch = 2 * std::ranges::max(discs, {}, &Disc::radius).radius;
    const float row_height = pitch * std::numbers::sqrt3_v<float> / 2;
    const float radius =
        std::sqrt(static_cast<float>(discs.size()) * pitch * row_height / std::numbers::pi_v<float>);

    // Discs of one old row are taken in a scattered order, so those that change rows do so all along it.
    std::vector<std::pair<float, Index>> order;
    for (Index i = 0; i < discs.size(); ++i)
        order.emplace_back(discs[i].centre.y + pitch * static_cast<float>(i * 37 % 101) / 400, i);
    std::ranges::sort(order);
    std::size_t placed = 0;
    float wanted = 0;
    for (int row = -static_cast<int>(radius / row_height); placed < discs.size(); ++row) {
        const float y = static_cast<float>(row) * row_height;
        wanted += std::max(2 * std::sqrt(std::max(radius * radius - y * y, 0.0F)) / pitch, 3.0F);
        const std::span seated = std::span(order).subspan(
            placed, std::min(static_cast<std::size_t>(wanted), discs.size()) - placed);
        std::ranges::sort(seated, {}, [&](const auto& entry) {
            return std::pair(discs[entry.second].centre.x, entry.second);
        });
        float x = pitch * ((row % 2 == 0 ? 0.0F : 0.5F) - std::floor(static_cast<float>(seated.size()) / 2));
        for (const auto& [height, i] : seated) {
            discs[i].centre = {x, y};
            x += pitch;
        }
        placed += seated.size();
    }
    recentre(discs);
}

} // namespace convoy::routeflow
