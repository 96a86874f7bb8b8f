#include "benchmarks.hpp"

#include "core/random.hpp"
#include "methods/nlpc/solver.hpp"

#include <convoy/convoy.hpp>

namespace convoy::bench {

Graph communities(std::size_t nodes, int edges_a_node, std::size_t one_between_in) {
    const std::size_t size = nodes / 20;
    Random random(1);
    Graph graph;
    for (std::size_t node = 0; node < nodes; ++node) {
        graph.ids.push_back(std::to_string(node));
        for (int k = 0; k < edges_a_node; ++k)
            graph.edges.push_back({to_index(node), to_index(random.below(one_between_in) == 0
                                                                ? random.below(nodes)
                                                                : node / size * size + random.below(size))});
    }
    return graph;
}

void add_graph_benchmarks() {
    add("graph/solve/10000", [](benchmark::State& state) {
        const Graph graph = communities(10'000, 5, 10);
        for ([[maybe_unused]] auto iteration : state)
            benchmark::DoNotOptimize(graph_transition(graph));
    });
    add("graph/retime/10000", [](benchmark::State& state) {
        const Graph graph = communities(10'000, 5, 10);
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
