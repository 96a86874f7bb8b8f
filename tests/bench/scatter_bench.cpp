#include "benchmarks.hpp"

#include "core/random.hpp"

#include <convoy/convoy.hpp>

namespace convoy::bench {
namespace {

/// Points that start and end anywhere in the square: the most clusters and groups that there can be.
PointFrames shuffled_points(Index count) {
    Random random(1);
    PointFrames data;
    data.steps = {"0", "1"};
    for (Index object = 0; object < count; ++object) {
        data.ids.push_back(std::to_string(object));
        for (const Index step : {0U, 1U})
            data.observations.push_back({object, step, {random.uniform(), random.uniform()}});
    }
    return data;
}

} // namespace

void add_scatter_benchmarks() {
    for (const bool avoid : {false, true}) {
        for (const Index count : {200U, 10'000U, 100'000U}) {
            add(std::string("scatter/") + (avoid ? "avoid/" : "solve/") + std::to_string(count),
                [=](benchmark::State& state) {
                    const PointFrames data = shuffled_points(count);
                    RhombusParams params;
                    params.avoid = avoid;
                    for ([[maybe_unused]] auto iteration : state)
                        benchmark::DoNotOptimize(rhombus_model(data, params));
                });
        }
    }
}

} // namespace convoy::bench
