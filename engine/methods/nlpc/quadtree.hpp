#pragma once

#include "core/ragged.hpp"
#include "core/vec.hpp"

namespace convoy::nlpc {

struct Charge {
    Vec2 place;
    float strength;
};

/// Barnes and Hut's tree: from afar, a cell of charges acts as one.
class Quadtree {
public:
    explicit Quadtree(std::vector<Charge> charges);

    /// The sum, over the charges elsewhere, of strength / distance, away from each.
    [[nodiscard]] Vec2 repulsion(Vec2 place) const;

private:
    /// In depth-first order.
    struct Cell {
        Charge sum;
        float side_squared; ///< 0 for a leaf.
        Index after;        ///< The first cell that is not within it.
    };

    void add(std::span<Charge> charges, int depth);

    std::vector<Cell> cells_;
};

} // namespace convoy::nlpc
