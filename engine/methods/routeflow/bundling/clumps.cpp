#include "methods/routeflow/bundling/clumps.hpp"

namespace convoy::routeflow {

void Clumps::gather(std::span<Crossing> crossings, float width) {
    constexpr float same_way = 0.7F; // A cosine.
    const auto along_axis = [this](const Crossing& crossing) { return across(crossing.place); };
    if (axis_ == Vec2(0)) {
        Vec2 heading(0);
        for (const Crossing& crossing : crossings)
            heading += crossing.heading;
        axis_ = perpendicular(direction(heading, {1, 0}));
        std::ranges::sort(crossings, {}, along_axis);
    }
    // They have moved little since the last call, so an insertion sort has little to do.
    for (std::size_t i = 1; i < crossings.size(); ++i) {
        const Crossing moved = crossings[i];
        std::size_t j = i;
        for (; j > 0 && along_axis(crossings[j - 1]) > along_axis(moved) + width / 64; --j)
            crossings[j] = crossings[j - 1];
        crossings[j] = moved;
    }

    // A clump's first crossing gives it its `across`, so the clumps stay in order.
    clumps_.clear();
    for (Crossing& crossing : crossings) {
        const float here = along_axis(crossing);
        crossing.clump = to_index(clumps_.size());
        for (std::size_t c = clumps_.size(); c-- > 0 && clumps_[c].across > here - width;) {
            if (length2(clumps_[c].place - crossing.place) < width * width &&
                glm::dot(clumps_[c].heading, crossing.heading) > same_way) {
                crossing.clump = to_index(c);
                break;
            }
        }
        if (crossing.clump == clumps_.size())
            clumps_.push_back({crossing.place, crossing.heading, 0, here});
        Clump& clump = clumps_[crossing.clump];
        const float share = 1 / ++clump.mass;
        clump.place += (crossing.place - clump.place) * share;
        clump.heading += (crossing.heading - clump.heading) * share;
    }
}

} // namespace convoy::routeflow
