#include "methods/rhombus/occupancy.hpp"

namespace convoy::rhombus {

Occupancy::Occupancy(const Box& area, float radius, std::size_t moments)
    : corner_(area.min), radius_(radius),
      side_(static_cast<int>(std::clamp(area.longer_side() / radius, 8.0F, 512.0F))),
      cell_(area.longer_side() / static_cast<float>(side_)),
      counts_(moments * static_cast<std::size_t>(side_ * side_)) {}

void Occupancy::stamp(std::size_t moment, Vec2 place, float radius, int change) {
    const float reach = std::max(radius + radius_ + cell_ / 4, 0.75F * cell_);
    const glm::ivec2 low = cell_of(place - reach);
    const glm::ivec2 high = cell_of(place + reach);
    for (int y = low.y; y <= high.y; ++y) {
        for (int x = low.x; x <= high.x; ++x) {
            std::uint16_t& count = counts_[index(moment, x, y)];
            if (length2(corner_ + (Vec2(x, y) + 0.5F) * cell_ - place) < reach * reach)
                count = static_cast<std::uint16_t>(count + change);
        }
    }
}

} // namespace convoy::rhombus
