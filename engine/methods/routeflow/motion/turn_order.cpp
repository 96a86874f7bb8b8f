#include "methods/routeflow/motion/turn_order.hpp"

#include <algorithm>
#include <limits>

namespace convoy::routeflow {
namespace {

/// How long a group's riders spend in each cell of a grid.
class Traffic {
public:
    explicit Traffic(const Motion& motion) : tick_(motion.tick) {
        for (const Vec2 place : motion.places.values())
            ++ticks_[cell_of(place)];
    }

    [[nodiscard]] double at(Vec2 place) const { return ticks_[cell_of(place)] * static_cast<double>(tick_); }

private:
    static constexpr std::size_t side = 128; ///< The grid repeats, every two extents.

    static std::size_t cell_of(Vec2 place) {
        const glm::ivec2 cell(glm::fract(place / 2.0F) * static_cast<float>(side));
        return static_cast<std::size_t>(cell.y) % side * side + static_cast<std::size_t>(cell.x) % side;
    }

    float tick_;
    std::vector<Index> ticks_ = std::vector<Index>(side * side);
};

/// At [a][b], how much the two groups pass over each other if a goes before b.
std::vector<std::vector<double>> costs_of_going_first(std::span<const Motion> motions) {
    const std::vector<Traffic> traffic(motions.begin(), motions.end());
    std::vector costs(motions.size(), std::vector<double>(motions.size()));
    for (std::size_t resting = 0; resting < motions.size(); ++resting) {
        for (std::size_t rider = 0; rider < motions[resting].places.size(); ++rider) {
            const std::span<const Vec2> places = motions[resting].places[rider];
            for (std::size_t moving = 0; moving < motions.size(); ++moving) {
                costs[moving][resting] += traffic[moving].at(places.front());
                costs[resting][moving] += traffic[moving].at(places.back());
            }
        }
    }
    return costs;
}

} // namespace

std::vector<Index> order_turns(std::span<const Motion> motions) {
    const std::vector<std::vector<double>> costs = costs_of_going_first(motions);
    const auto bit = [](std::size_t group) { return std::size_t{1} << group; };

    // For each set of groups that have yet to play, the least cost and the one to go next.
    struct Best {
        double cost = std::numeric_limits<double>::max();
        Index next = 0;
    };
    std::vector<Best> best(bit(motions.size()));
    best[0].cost = 0;
    for (std::size_t left = 1; left < best.size(); ++left) {
        for (Index next = 0; next < motions.size(); ++next) {
            if ((left & bit(next)) == 0)
                continue;
            const std::size_t later = left - bit(next);
            double cost = best[later].cost;
            for (std::size_t other = 0; other < motions.size(); ++other)
                cost += (later & bit(other)) != 0 ? costs[next][other] : 0;
            if (cost < best[left].cost)
                best[left] = {cost, next};
        }
    }
    std::vector<Index> order;
    for (std::size_t left = best.size() - 1; left != 0; left -= bit(order.back()))
        order.push_back(best[left].next);
    return order;
}

} // namespace convoy::routeflow
