#pragma once

#include <cstddef>
#include <vector>

namespace convoy {

/// Some of a table's rows; at first, all.
class RowSet {
public:
    [[nodiscard]] bool holds(std::size_t row) const { return row >= removed_.size() || !removed_[row]; }
    /// How many it does not hold.
    [[nodiscard]] std::size_t removed() const { return count_; }

    void remove(std::size_t row) {
        count_ += holds(row) ? 1U : 0U;
        if (row >= removed_.size())
            removed_.resize(2 * row + 1);
        removed_[row] = true;
    }

private:
    std::vector<bool> removed_;
    std::size_t count_ = 0;
};

} // namespace convoy
