#pragma once

#include <cstddef>
#include <vector>

namespace convoy::routeflow {

/// Beads on a string: each is drawn to targets of its own, and tied to the next by a spring. Finds where they
/// all come to rest, exactly and in one pass each way (the Thomas algorithm). T is a number or a vector.
template <class T>
class Chain {
public:
    /// So stiff that a bead sits on its target.
    static constexpr float fixed = 1e9F;

    void clear() {
        values_.clear();
        shares_.clear();
        carried_stiffness_ = 0;
        carried_pull_ = T(0);
    }

    /// Appends a bead. `stiffness` is the sum over its targets, and `pull` the sum of each target times its
    /// stiffness. `link` is the stiffness of the spring to the next bead, and 0 for the last.
    void add(float stiffness, T pull, float link) {
        const float held = stiffness + carried_stiffness_;
        const float inverse = 1 / (held + link);
        values_.push_back((pull + carried_pull_) * inverse);
        shares_.push_back(link * inverse);
        carried_stiffness_ = held * shares_.back();
        carried_pull_ = values_.back() * link;
    }

    /// Once, after the last bead.
    const std::vector<T>& settle() {
        for (std::size_t i = values_.size() - 1; i-- > 0;)
            values_[i] += values_[i + 1] * shares_[i];
        return values_;
    }

private:
    std::vector<T> values_;
    std::vector<float> shares_;   ///< How much of the next bead's place each one takes on.
    float carried_stiffness_ = 0; ///< With these two, all beads so far act on the next.
    T carried_pull_{0};
};

} // namespace convoy::routeflow
