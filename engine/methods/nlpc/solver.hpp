#pragma once

#include "methods/nlpc/columns.hpp"
#include "methods/nlpc/plot.hpp"

namespace convoy::nlpc {

struct Solution {
    SceneData scene;
    std::vector<std::string> axes; ///< Their names, in order.
    Handles handles;
    std::vector<StepTime> steps;
};

/// Solves one graph again and again. The layout and the derived attributes are worked out once.
class Solver {
public:
    /// `graph` must outlive the solver.
    explicit Solver(const Graph& graph);
    Solver(const Solver&) = delete;
    Solver& operator=(const Solver&) = delete;

    /// Throws Error or Cancelled; the solver can be used again after either.
    Solution solve(GraphParams params, Progress& progress, const Look& look = {});

private:
    const Graph& graph_;
    Adjacency adjacency_;
    Columns columns_;
    std::vector<DVec2> positions_;
    std::uint32_t seed_ = 0; ///< Of the layout.
};

} // namespace convoy::nlpc
