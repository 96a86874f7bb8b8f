#include "methods/routeflow/bundling/bend.hpp"

#include "core/parallel.hpp"

namespace convoy::routeflow {
namespace {

class Sheet {
public:
    Sheet(const Paths& paths, std::span<const Pin> pins, float least_reach) : paths_(paths), pins_(pins) {
        // The slope of a smoothstep is at most 1.5, so no route is bent by much more than 30 degrees.
        for (const Pin& pin : pins)
            reaches_.push_back(std::max(2.5F * glm::distance(pin.from, pin.to), least_reach));
    }

    [[nodiscard]] Vec2 shift_at(Vec2 place, std::size_t station) const {
        Vec2 shift(0);
        for (std::size_t p = 0; p < pins_.size(); ++p) {
            if (std::abs(paths_.stations[station] - paths_.stations[pins_[p].station]) >= reaches_[p])
                continue;
            float weight = smoothstep(1 - away(pins_[p], place, station) / reaches_[p]);
            for (const Pin& other : pins_) { // They stay where they are put.
                if (weight == 0 || &other == &pins_[p])
                    continue;
                const float between = away(other, pins_[p].from, pins_[p].station);
                const bool twin = between < 1e-6F; // Of two pins in one place, the later counts.
                weight *= twin ? (&other < &pins_[p] ? 1.0F : 0.0F)
                               : smoothstep(away(other, place, station) / std::min(between, reaches_[p]));
            }
            shift += (pins_[p].to - pins_[p].from) * weight;
        }
        return shift;
    }

private:
    [[nodiscard]] float away(const Pin& pin, Vec2 place, std::size_t station) const {
        return std::max(glm::distance(place, pin.from),
                        std::abs(paths_.stations[station] - paths_.stations[pin.station]));
    }

    const Paths& paths_;
    std::span<const Pin> pins_;
    std::vector<float> reaches_;
};

} // namespace

void bend_routes(const Paths& paths, std::span<const Index> riders, std::span<const Pin> pins,
                 float least_reach, Ragged<Vec2>& routes) {
    if (pins.empty())
        return;
    const Sheet sheet(paths, pins, least_reach);
    parallel_for(riders.size(), 64, [&](std::size_t i) {
        const Rider& rider = paths.riders[riders[i]];
        const std::span<Vec2> route = routes[riders[i]];
        for (std::size_t k = 1; k + 1 < route.size(); ++k) {
            const std::size_t station = rider.first_station + k - 1;
            const Vec2 shift = sheet.shift_at(route[k], station);
            // Near its ends, a route cuts across to the bent ones, at up to 45 degrees.
            const float most = std::min(paths.stations[station] - rider.sweeps.start,
                                        rider.sweeps.end - paths.stations[station]);
            route[k] += length2(shift) > most * most ? shift * (most / glm::length(shift)) : shift;
        }
    });
}

} // namespace convoy::routeflow
