#include "benchmarks.hpp"

#include "core/random.hpp"
#include "methods/nlpc/solver.hpp"

#include <convoy/convoy.hpp>

namespace convoy::bench {
namespace {

/// 10,000 nodes in 20 communities, and 50,000 edges of which a tenth go between them. It has no attributes
/// and no positions, so everything must be derived.
Graph communities() {
    constexpr std::size_t nodes = 10'000;
    constexpr std::size_t size = nodes / 20;
    Random random(1);
    Graph graph;
    for (std::size_t node = 0; node < nodes; ++node) {
        graph.ids.push_back(std::to_string(node));
        for (int k = 0; k < 5; ++k)
            graph.edges.push_back(
                {to_index(node), to_index(random.below(10) == 0 ? random.below(nodes)
                                                                : node / size * size + random.below(size))});
    }
    return graph;
}

} // namespace

void add_graph_benchmarks() {
    add("graph/solve/10000", [](benchmark::State& state) {
        const Graph graph = communities();
        for ([[maybe_unused]] auto iteration : state)
            benchmark::DoNotOptimize(graph_transition(graph));
    });
    add("graph/retime/10000", [](benchmark::State& state) {
        const Graph graph = communities();
        nlpc::Solver solver(graph);
        GraphParams params;
        Progress progress;
        solver.solve(params, {}, progress);
        for ([[maybe_unused]] auto iteration : state) {
            params.stage_seconds = 3.5 - params.stage_seconds;
            benchmark::DoNotOptimize(solver.solve(params, {}, progress));
        }
    });
}

} // namespace convoy::bench
