#pragma once

#include <cmath>
#include <cstdint>
#include <numbers>
#include <random>

namespace convoy {

/// Seeded random numbers. The standard fixes mt19937's output but not its distributions', so those are here.
class Random {
public:
    explicit Random(std::uint32_t seed) : engine_(seed) {}

    /// In [low, high).
    double uniform(double low = 0, double high = 1) {
        return low + (high - low) * static_cast<double>(engine_()) / 4294967296.0;
    }
    /// In [0, count).
    std::size_t below(std::size_t count) {
        return static_cast<std::size_t>(uniform(0, static_cast<double>(count)));
    }
    /// Mean 0, standard deviation 1 (Box and Muller).
    double normal() {
        const double radius = std::sqrt(-2 * std::log(1 - uniform()));
        return radius * std::cos(uniform(0, 2 * std::numbers::pi));
    }

private:
    std::mt19937 engine_;
};

} // namespace convoy
