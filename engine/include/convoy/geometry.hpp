#pragma once

#include <glm/common.hpp>
#include <glm/geometric.hpp>
#include <glm/vec2.hpp>

#include <algorithm>
#include <cstdint>
#include <limits>
#include <numeric>
#include <span>
#include <vector>

// Points, rectangles and jagged arrays, of which the data is made.
namespace convoy {

using Vec2 = glm::vec2;   ///< A place in a scene.
using DVec2 = glm::dvec2; ///< A place in the input's own coordinates.

/// An axis-aligned rectangle; empty until a point is added.
template <class Vec>
struct BasicBox {
    using Scalar = typename Vec::value_type;
    Vec min{std::numeric_limits<Scalar>::max()};
    Vec max{std::numeric_limits<Scalar>::lowest()};

    static BasicBox around(std::span<const Vec> points) {
        BasicBox box;
        for (const Vec point : points)
            box.add(point);
        return box;
    }

    void add(Vec point) {
        min = glm::min(min, point);
        max = glm::max(max, point);
    }
    [[nodiscard]] Vec size() const { return max - min; }
    [[nodiscard]] Vec centre() const { return min + size() / Scalar(2); }
    [[nodiscard]] Scalar longer_side() const { return std::max(size().x, size().y); }
    [[nodiscard]] BasicBox grown(Scalar margin) const { return {min - margin, max + margin}; }
    [[nodiscard]] bool overlaps(const BasicBox& other) const {
        return min.x <= other.max.x && other.min.x <= max.x && min.y <= other.max.y && other.min.y <= max.y;
    }
    bool operator==(const BasicBox&) const = default;
};

using Box = BasicBox<Vec2>;
using DBox = BasicBox<DVec2>;

using Index = std::uint32_t;
constexpr Index no_index = ~Index{0};

constexpr Index to_index(std::size_t value) {
    return static_cast<Index>(value);
}

/// Rows of different lengths in one flat array.
template <class T>
class Ragged {
public:
    [[nodiscard]] std::size_t size() const { return starts_.size() - 1; }
    [[nodiscard]] bool empty() const { return size() == 0; }

    std::span<T> operator[](std::size_t row) { return {values_.data() + starts_[row], length(row)}; }
    std::span<const T> operator[](std::size_t row) const {
        return {values_.data() + starts_[row], length(row)};
    }

    /// Appends a row and returns its number.
    Index add(std::span<const T> row) {
        values_.insert(values_.end(), row.begin(), row.end());
        starts_.push_back(to_index(values_.size()));
        return to_index(size() - 1);
    }

    /// Every row's values, one row after another.
    [[nodiscard]] std::span<const T> values() const { return values_; }
    /// Where each row starts in values(), and then where the last one ends.
    [[nodiscard]] std::span<const Index> starts() const { return starts_; }

    /// Rows as long as those of `shape`, filled with `value`.
    template <class Other>
    static Ragged like(const Ragged<Other>& shape, T value = {}) {
        Ragged result;
        result.starts_.assign(shape.starts().begin(), shape.starts().end());
        result.values_.assign(shape.values().size(), value);
        return result;
    }

    /// Row k lists, in rising order, each i with keys[i] == k. Keys equal to no_index are left out.
    static Ragged buckets(std::span<const Index> keys, std::size_t rows) {
        Ragged result;
        result.starts_.assign(rows + 1, 0);
        for (const Index key : keys)
            if (key != no_index)
                ++result.starts_[key + 1];
        std::partial_sum(result.starts_.begin(), result.starts_.end(), result.starts_.begin());
        result.values_.resize(result.starts_.back());
        std::vector<Index> next = result.starts_;
        for (Index i = 0; i < keys.size(); ++i)
            if (keys[i] != no_index)
                result.values_[next[keys[i]]++] = i;
        return result;
    }

private:
    [[nodiscard]] std::size_t length(std::size_t row) const { return starts_[row + 1] - starts_[row]; }

    std::vector<T> values_;
    std::vector<Index> starts_{0};
};

} // namespace convoy
