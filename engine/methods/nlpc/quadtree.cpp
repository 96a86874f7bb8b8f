#include "methods/nlpc/quadtree.hpp"

#include <array>

namespace convoy::nlpc {

Quadtree::Quadtree(std::vector<Charge> charges) {
    cells_.reserve(2 * charges.size());
    add(charges, 0);
}

void Quadtree::add(std::span<Charge> charges, int depth) {
    constexpr int deepest = 24; // Charges that are still together there are in one place.
    if (charges.empty())
        return;
    Box box;
    Charge sum{Vec2(0), 0};
    for (const Charge& charge : charges) {
        box.add(charge.place);
        sum = {sum.place + charge.place * charge.strength, sum.strength + charge.strength};
    }
    const bool leaf = charges.size() == 1 || depth == deepest;
    const std::size_t own = cells_.size();
    cells_.push_back({{leaf ? box.min : sum.place / sum.strength, sum.strength},
                      leaf ? 0 : box.longer_side() * box.longer_side(),
                      0});
    if (!leaf) {
        const auto split = [&](auto first, auto last, int axis) {
            return std::partition(first, last,
                                  [&](const Charge& c) { return c.place[axis] < box.centre()[axis]; });
        };
        const auto middle = split(charges.begin(), charges.end(), 0);
        const std::array cuts{charges.begin(), split(charges.begin(), middle, 1), middle,
                              split(middle, charges.end(), 1), charges.end()};
        for (std::size_t quarter = 0; quarter < 4; ++quarter)
            add({cuts[quarter], cuts[quarter + 1]}, depth + 1);
    }
    cells_[own].after = to_index(cells_.size());
}

Vec2 Quadtree::repulsion(Vec2 place) const {
    constexpr float opening = 0.45F; // θ². Below 1/2, no cell stands in for a place within it.
    Vec2 force(0);
    for (Index at = 0; at < cells_.size();) {
        const Cell& cell = cells_[at];
        const Vec2 away = place - cell.sum.place;
        const float squared = length2(away);
        if (cell.side_squared > opening * squared) {
            ++at;
        } else {
            force += away * (cell.sum.strength / (squared + 1e-6F));
            at = cell.after;
        }
    }
    return force;
}

} // namespace convoy::nlpc
