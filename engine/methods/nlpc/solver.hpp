#pragma once

#include "methods/nlpc/columns.hpp"
#include "methods/nlpc/plot.hpp"
#include "scene/solver.hpp"

namespace convoy::nlpc {

struct Details {
    std::vector<std::string> axes; ///< Their names, in order.
    Handles handles;
    std::vector<DVec2> axis_ends; ///< Axis::ends of each.
    Polyline dots;                ///< For each node, its place in the diagram.
};
using Solution = MethodSolution<Details>;

/// A MethodSolver.
class Solver {
public:
    using Params = GraphParams;
    using Details = nlpc::Details;

    explicit Solver(const Graph& graph);
    Solver(const Solver&) = delete;
    Solver& operator=(const Solver&) = delete;

    Solution solve(Params params, const Look& look, Progress& progress);

private:
    const Graph& graph_;
    Adjacency adjacency_;
    std::optional<Columns> columns_;
    std::vector<DVec2> positions_;
    StaleSteps stale_;
};

} // namespace convoy::nlpc
